import { Decimal, type Numeric } from '../numbers/decimal.ts';
import { groupThousands, SCIENTIFIC_FROM } from '../numbers/format.ts';
import { UNITS, type Unit } from '../numbers/units.ts';

/** Each of these keeps one colour across the site. */
export type Role = 'nominal' | 'inflation' | 'real';

/** A template whose backslashes stay as written. */
export const tex = String.raw;

/** In a quoted string, the `\t` of `\text` is a tab, and KaTeX would set "ext" with no complaint. */
export function checkBackslashes(source: string): void {
  if (/[\t\f\v\r\b]/.test(source)) {
    throw new Error(
      `the TeX ${JSON.stringify(source)} has lost a backslash. In a quoted string, double each one.`,
    );
  }
}

const ROLE_MACROS: Record<Role, string> = { nominal: '\\Nominal', inflation: '\\Inflation', real: '\\Real' };
const ANY_ROLE_MACRO = /\\(?:Nominal|Inflation|Real)(?=\{)/g;

/** Symbols in their colours. */
export const I = tex`\Nominal{i}`;
export const R = tex`\Real{r}`;
export const R_E = tex`\Real{r^e}`;
export const PI = tex`\Inflation{\pi}`;
export const PI_E = tex`\Inflation{\pi^e}`;

export function coloured(source: string, role?: Role): string {
  return role ? `${ROLE_MACROS[role]}{${source}}` : source;
}

/** TeX that any renderer takes, for exports. */
export function withoutColours(source: string): string {
  return source.replace(ANY_ROLE_MACRO, '');
}

/** All the digits of a value, or a fixed number of decimals. */
export function texNumber(value: Numeric, decimals?: number): string {
  const number = decimals === undefined ? new Decimal(value) : new Decimal(value).toDecimalPlaces(decimals);
  const size = number.abs();
  if (size.gte(SCIENTIFIC_FROM) || (!size.isZero() && size.lt('1e-9'))) {
    const [mantissa, exponent] = number.toExponential(decimals === undefined ? undefined : 2).split('e');
    return tex`${mantissa} \times 10^{${Number(exponent)}}`;
  }
  return (number.lt(0) ? '-' : '') + groupThousands(size.toFixed(decimals), '{,}');
}

/** A figure that is already in its unit: 2.94 in percent is `2.94\%`. */
export function texInUnit(figure: Numeric, unit: Unit, decimals?: number): string {
  const digits = texNumber(figure, decimals);
  if (unit === 'money') return digits.replace(/\d/, (digit) => `\\$${digit}`);
  if (unit === 'percent') return tex`${digits}\%`;
  return unit === 'number' ? digits : tex`${digits}\text{${UNITS[unit].suffix}}`;
}
