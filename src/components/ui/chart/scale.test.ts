import { expect, test } from 'vitest';
import { moneyTick } from './scale.ts';

test.each([
  [0, '$0'],
  [2.5, '$2.50'],
  [0.25, '$0.25'],
  [-0.5, '−$0.50'],
  [1000.5, '$1,000.50'],
  [20_000, '$20,000'],
  [2_500_000, '$2.5M'],
])('a money axis marks %d as %s', (tick, text) => {
  expect(moneyTick(tick)).toBe(text);
});
