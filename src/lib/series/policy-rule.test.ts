import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '../numbers/decimal.ts';
import { compareWithRule } from './policy-rule.ts';

const quarter = (date, ...rates) => {
  const [actual, inflation, outputGap] = rates.map((rate) => new Decimal(rate));
  return { date, actual, inflation, outputGap };
};

test('misses on either side of the rule do not cancel', () => {
  const record = [quarter('2000-Q1', '0.05', '0.04', '0.02'), quarter('2000-Q2', '0.05', '0.02', '-0.04')];
  const { quarters, meanActual, meanRule, meanMiss } = compareWithRule(record, {
    neutralRate: '0.02',
    target: '0.02',
  });
  expect(quarters.map(({ rule }) => String(rule))).toEqual(['0.08', '0.02']);
  expect([meanActual, meanRule, meanMiss].map(String)).toEqual(['0.05', '0.05', '0.03']);
});

test('the means agree with whole-number sums taken quarter by quarter', async () => {
  const points = (min, max) => fc.integer({ min, max });
  // Rates are in basis points and weights in tenths. Narrow ranges bring quarters that lie on the rule.
  const rate = fc.oneof(points(-1000, 2000), fc.constantFrom(0, 200, 400));
  const rows = fc.array(fc.tuple(rate, rate, rate), { minLength: 1, maxLength: 40 });
  const settings = fc.array(fc.tuple(rate, points(-5, 15), points(0, 15)), { minLength: 2, maxLength: 2 });
  await fc.assert(
    fc.property(rows, settings, (rates, tried) => {
      const record = rates.map((row) => quarter('2000-Q1', ...row.map((value) => `${value}e-4`)));
      const meanOf = (values) =>
        new Decimal(`${values.reduce((a, b) => a + b)}e-5`).div(values.length).toString();
      for (const [neutral, onInflation, onGap] of tried) {
        const rule = rates.map(([, π, gap]) => 10 * (neutral + π) + onInflation * (π - 200) + onGap * gap);
        const actual = rates.map(([funds]) => 10 * funds);
        const { meanActual, meanRule, meanMiss, roughRule } = compareWithRule(record, {
          neutralRate: `${neutral}e-4`,
          target: '0.02',
          inflationWeight: `${onInflation}e-1`,
          gapWeight: `${onGap}e-1`,
        });
        const misses = rule.map((value, index) => Math.abs(value - actual[index]));
        expect([meanActual, meanRule, meanMiss].map(String)).toEqual([actual, rule, misses].map(meanOf));
        roughRule.forEach((value, index) => expect(value).toBeCloseTo(rule[index] / 1e5, 14));
      }
    }),
  );
});

test('an empty record is refused', () => {
  expect(() => compareWithRule([], { neutralRate: '0.02', target: '0.02' })).toThrow('no quarters');
});
