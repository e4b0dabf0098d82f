import { Decimal, fromPercent } from './decimal.ts';
import { formatExact } from './format.ts';
import { parseNumber, type NumberKind, type ParsedNumber } from './parse.ts';

/** What a number field accepts. Limits are in the unit typed, so in percent for a rate. */
export interface FieldRule {
  kind: NumberKind;
  above?: string;
  min?: string;
  max?: string;
  whole?: boolean;
}

export const RATE: FieldRule = { kind: 'percent', above: '-100', max: '1e18' };
export const TAX_RATE: FieldRule = { kind: 'percent', min: '0', max: '100' };
export const AMOUNT: FieldRule = { kind: 'amount', above: '0', max: '1e15' };
export const YEARS: FieldRule = { kind: 'number', min: '1', max: '100', whole: true };

/** A value in the unit typed, with that unit. */
export function withUnit(value: Decimal | string, kind: NumberKind): string {
  const figure = formatExact(value);
  if (kind === 'percent') return `${figure}%`;
  return kind === 'basis-points' ? `${figure} basis points` : figure;
}

function limitMessage(value: Decimal, { kind, above, min, max, whole }: FieldRule): string | undefined {
  if (above !== undefined && value.lte(above)) return `This must be above ${withUnit(above, kind)}.`;
  if (min !== undefined && value.lt(min)) return `This must be at least ${withUnit(min, kind)}.`;
  if (max !== undefined && value.gt(max)) return `This can be at most ${withUnit(max, kind)}.`;
  if (whole && !value.isInteger()) return 'This must be a whole number.';
  return undefined;
}

/** Reads a field and checks its limits. A percentage comes back as a fraction, ready for `calc`. */
export function readField(text: string, rule: FieldRule): ParsedNumber {
  const parsed = parseNumber(text, rule.kind);
  if (!parsed.ok) return parsed;
  const message = limitMessage(parsed.value, rule);
  if (message) return { ok: false, message };
  return rule.kind === 'percent' ? { ok: true, value: fromPercent(parsed.value) } : parsed;
}

/** "Read as 2.94%", where the text was anything but a plain number. */
export function echoReading(text: string, kind: NumberKind): string | undefined {
  if (/^[-−]?\d*\.?\d*$/.test(text.trim())) return undefined;
  const parsed = parseNumber(text, kind);
  if (!parsed.ok) return undefined;
  const reading = withUnit(parsed.value, kind);
  return reading === text.trim() ? undefined : `Read as ${reading}`;
}
