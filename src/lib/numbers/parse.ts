import { Decimal } from './decimal.ts';
import { normaliseTyped } from './normalise.ts';
import { possibleReadings } from './separators.ts';

export type NumberKind = 'percent' | 'amount' | 'basis-points' | 'number';

interface Refusal {
  ok: false;
  message: string;
}
export type ParsedNumber = { ok: true; value: Decimal } | Refusal;
/** `decimals` is how many were written, so 2.90 can be told from 2.9. */
export type TypedNumber = { ok: true; value: Decimal; decimals: number } | Refusal;

const MAX_TYPED_LENGTH = 100;
const MAX_EXPONENT = 30;

const LABEL = /^(?:\p{L}[\p{L}\d_*^ ]{0,24})?[=≈≃≅:] ?|^(?:about|approx\.?|approximately|roughly) /u;
const ROUGHLY = /^[~≈] ?/;
const YEARLY = / ?(?:(?:a|per|each|\/) ?(?:year|yr|annum)|p\.? ?a\.?|annual(?:ly)?|yearly|apr|apy|\bear)$/;
const OTHER_PERIOD = /(?:a|per|each|\/) ?(?:month|quarter|week|day)$|(?:month|quarter|week|dai)ly$/;

const CODES = 'usd|eur|gbp|jpy|cad|aud|nzd|chf|cny|inr|brl|mxn|zar|sek|nok|dkk|kr\\.?|rs\\.?';
const CURRENCY = `(?:(?:us|ca|au|nz|hk|[acrs])?\\p{Sc}|${CODES}|(?:dollar|euro|pound)s?)`;
const UNITS = {
  percent: /^% ?| ?(?:%|per ?cent(?:age)?|pct|pc)?(?: ?(?:points?|pts?))$| ?(?:%|per ?cent|pct|pc|p\.?p\.?)$/,
  'basis-points': / ?(?:bps?|b\.p\.|basis points?|‱)$/,
  amount: new RegExp(`^([+-]? ?)${CURRENCY}|${CURRENCY}$`, 'u'),
  number: / ?(?:years?|yrs?)$/,
} satisfies Record<NumberKind, RegExp>;

const EXAMPLES: Record<NumberKind, string> = {
  percent: 'a percentage, such as 2.5',
  amount: 'an amount of money, such as 1000',
  'basis-points': 'a number of basis points, such as 25',
  number: 'a plain number, such as 10',
};

const SHAPE = /^([+-]?) *([\d.,][\d.,' ]*?)(?: ?(?:e|[x×*] ?10\^)([+-]?\d+))?$/;

/** What a slider or most typing gives. It reads one way in any unit; three decimals could be thousands. */
const PLAIN = /^(?:-(?=.*[1-9]))?\d{1,15}(?:\.\d\d?)?$/;

function refuse(message: string): Refusal {
  return { ok: false, message };
}

/** Takes off accountants' brackets, which mean a minus. */
function unbracket(text: string): string {
  return text.replace(/^\( ?([^+-]*?) ?\)$/, '-$1');
}

/** Powers of ten from the unit typed to the field's unit; undefined where they measure different things. */
function unitShift(typed: NumberKind, field: NumberKind): number | undefined {
  if (typed === field) return 0;
  if (typed === 'basis-points' && field === 'percent') return -2;
  if (typed === 'percent' && field === 'basis-points') return 2;
  return undefined;
}

/**
 * "4,854" and "10.000" read two ways. A point is taken as decimal, and a comma in money as thousands,
 * except where a sum looks like a round figure or a price in euros.
 */
function isAmbiguous(digits: string, kind: NumberKind, text: string): boolean {
  if (kind !== 'amount') return digits.includes(',');
  return digits.includes('.') && (digits.endsWith('0') || /€|eur/.test(text));
}

function ambiguity(digits: string): Refusal {
  const thousands = digits.replace(/\D/g, '');
  const decimal = new Decimal(digits.replace(',', '.')).toFixed();
  const retyped = decimal === digits ? `${decimal}0` : decimal;
  return refuse(`“${digits}” could mean ${thousands} or ${decimal}. Type ${thousands} or ${retyped}.`);
}

/** `parseNumber`, with the number of decimals that were written. */
export function readTypedNumber(typed: string, kind: NumberKind): TypedNumber {
  if (typed.length > MAX_TYPED_LENGTH) {
    return refuse(`That is too long: a number can have up to ${MAX_TYPED_LENGTH} characters.`);
  }
  const text = normaliseTyped(typed).toLowerCase();
  if (text === '') return refuse(`Enter ${EXAMPLES[kind]}.`);
  if (OTHER_PERIOD.test(text)) return refuse('Type the number alone: the label says which period it covers.');

  const bare = unbracket(text.replace(LABEL, '').replace(ROUGHLY, '').replace(YEARLY, ''));
  const kinds = ['basis-points', 'percent', 'number', 'amount'] as const;
  const unit = kinds.find((candidate) => UNITS[candidate].test(bare)) ?? kind;
  const withoutUnit = bare.replace(UNITS[unit], unit === 'amount' ? '$1' : '').trim();
  const [, sign, digits, exponent = '0'] = SHAPE.exec(unbracket(withoutUnit)) ?? [];
  if (digits === undefined) return refuse(`“${typed.trim()}” is not one number. Enter ${EXAMPLES[kind]}.`);

  const shift = unitShift(unit, kind);
  if (shift === undefined) return refuse(`“${typed.trim()}” is in the wrong unit. Enter ${EXAMPLES[kind]}.`);

  const [reading, otherReading] = possibleReadings(digits);
  if (reading === undefined) {
    return refuse(`The points, commas or spaces in “${typed.trim()}” do not make one number.`);
  }
  if (otherReading !== undefined && isAmbiguous(digits, kind, text)) return ambiguity(digits);

  const power = Number(exponent) + shift;
  const value = Math.abs(power) > 999 ? undefined : new Decimal(`${sign}${reading}e${power}`);
  if (!value || Math.abs(value.e) >= MAX_EXPONENT) {
    return refuse(
      `That is out of range: sizes from 1e-${MAX_EXPONENT - 1} to below 1e${MAX_EXPONENT} can be read.`,
    );
  }
  const decimals = Math.max(0, (reading.split('.')[1]?.length ?? 0) - power);
  return { ok: true, value: value.isZero() ? value.abs() : value, decimals };
}

/** Reads a number as people type it. A percentage stays in percent: "2.94%" gives 2.94. */
export function parseNumber(text: string, kind: NumberKind): ParsedNumber {
  if (PLAIN.test(text)) return { ok: true, value: new Decimal(text) };
  const reading = readTypedNumber(text, kind);
  return reading.ok ? { ok: true, value: reading.value } : reading;
}
