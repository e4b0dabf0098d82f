import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTsv } from '../../testing/tsv.ts';
import { echoReading, RATE, readField, YEARS } from './field.ts';
import { Decimal, formatExact, parseNumber } from './index.ts';

const table = readTsv(new URL('fixtures/typed-numbers.tsv', import.meta.url));
const sameKinds = [
  ['percent', '2.94 per cent', '2.94'],
  ['percent', '2.94% p.a.', '2.94'],
  ['percent', '2.94 %/yr', '2.94'],
  ['percent', 'π = 2,5 %', '2.5'],
  ['percent', 'real rate: ~2.94%', '2.94'],
  ['percent', 'r ≈ −0.95 %', '-0.95'],
  ['percent', '(0.95%)', '-0.95'],
  ['percent', '(0.95)%', '-0.95'],
  ['percent', '—0.95', '-0.95'],
  ['percent', '-25 basis points', '-0.25'],
  ['percent', '0.5 percentage points', '0.5'],
  ['percent', '0.5pp', '0.5'],
  ['percent', '%5', '5'],
  ['percent', '٢٫٩٤٪', '2.94'],
  ['percent', '\u200e2.94\u200b', '2.94'],
  ['percent', '4.19 × 10¹⁶', '41900000000000000'],
  ['percent', '4.854', '4.854'],
  ['percent', '1,000', 'ambiguous'],
  ['percent', '2½', 'refused'],
  ['percent', '10²', 'refused'],
  ['percent', '2 3', 'refused'],
  ['percent', '2-3', 'refused'],
  ['percent', '--2', 'refused'],
  ['percent', '(-2)', 'refused'],
  ['percent', '2% a month', 'refused'],
  ['percent', '.', 'refused'],
  ['percent', '1e-999999', 'refused'],
  ['amount', '1.234,56 €', '1234.56'],
  ['amount', 'USD 1,250', '1250'],
  ['amount', 'R$ 1.000.000', '1000000'],
  ['amount', '₹12,34,567.80', '1234567.8'],
  ['amount', '($141.00)', '-141'],
  ['amount', '$(141.00)', '-141'],
  ['amount', '10’000.50', '10000.5'],
  ['amount', '250 dollars', '250'],
  ['amount', '2.500', 'ambiguous'],
  ['amount', '€1.234', 'ambiguous'],
  ['amount', '1,23,4', 'refused'],
  ['amount', '1$2', 'refused'],
  ['amount', '25 bp', 'refused'],
  ['basis-points', '0.059%', '5.9'],
  ['number', '12 years', '12'],
];

describe('parseNumber', () => {
  const rows = [...table.map(([kind, typed, reads]) => [kind, JSON.parse(typed), reads]), ...sameKinds];
  test.each(rows)('%s %j reads as %s', (kind, typed, reads) => {
    const result = parseNumber(typed, kind);
    if (reads === 'refused') expect(result).toEqual({ ok: false, message: expect.stringMatching(/\w/) });
    else if (reads.startsWith('ambiguous')) {
      const digits = typed.replace('€', '');
      const both = `${digits.replace(/\D/, '')} or ${Number(digits.replace(',', '.'))}.`;
      expect(result).toEqual({ ok: false, message: expect.stringContaining(both) });
    } else expect(result.ok && result.value.toFixed()).toBe(reads);
  });

  test('reads money as Intl writes it in many countries', async () => {
    const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'en-IN', 'de-CH', 'pt-BR', 'sv-SE');
    await fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), locale, (cents, name) => {
        const text = (cents / 100).toLocaleString(name, { style: 'currency', currency: 'EUR' });
        const result = parseNumber(text, 'amount');
        expect(result.ok && result.value.times(100).toNumber(), text).toBe(cents);
      }),
    );
  });

  test('reads back what the site shows', async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: -2, max: 20 }), (digits, power) => {
        const value = new Decimal(`-${digits}e${power}`);
        const result = parseNumber(formatExact(value), 'amount');
        expect(result.ok && result.value.eq(value)).toBe(true);
      }),
    );
  });

  test('a plain number reads the same with a space after it', async () => {
    const plain = fc.oneof(
      fc.stringMatching(/^-?\d{1,32}(\.\d{1,4})?$/),
      fc.stringMatching(/^-?[01]{1,2}\.[01]{0,3}$/),
    );
    await fc.assert(
      fc.property(plain, fc.constantFrom('percent', 'amount', 'basis-points', 'number'), (text, kind) => {
        expect(parseNumber(text, kind)).toEqual(parseNumber(`${text} `, kind));
      }),
      { numRuns: 1000 },
    );
  });

  test('any text gives a finite number or a message', async () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[\d.,%$e()+ -]{0,12}$/));
    await fc.assert(
      fc.property(text, fc.constantFrom('percent', 'amount'), (typed, kind) => {
        const result = parseNumber(typed, kind);
        return result.ok ? result.value.isFinite() : result.message.length > 0;
      }),
      { numRuns: 3000 },
    );
  });
});

describe('fields', () => {
  test('a rate becomes a fraction', () => {
    expect(readField('3,5 %', RATE)).toEqual({ ok: true, value: new Decimal('0.035') });
  });

  test.each([
    ['-100', RATE, 'above −100%'],
    ['2e18', RATE, 'at most'],
    ['2.5', YEARS, 'whole'],
    ['0', YEARS, 'at least 1'],
  ])('%s is past a limit', (text, rule, message) => {
    expect(readField(text, rule)).toEqual({ ok: false, message: expect.stringContaining(message) });
  });

  test('the reading is echoed only where it differs', () => {
    expect(echoReading('294 bp', 'percent')).toBe('Read as 2.94%');
    expect(echoReading('2.94', 'percent')).toBeUndefined();
    expect(echoReading('2.94%', 'percent')).toBeUndefined();
  });
});
