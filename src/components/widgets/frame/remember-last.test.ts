import { expect, test, vi } from 'vitest';
import { rememberLast } from './remember-last.ts';

test('calculates again only when one of the inputs has changed', () => {
  const subtract = vi.fn((left, right) => left - right);
  const remembered = rememberLast(subtract);
  expect([remembered(5, 2), remembered(5, 2), remembered(5, 3), remembered(9, 3)]).toEqual([3, 3, 2, 6]);
  expect(subtract).toHaveBeenCalledTimes(3);
});

test('inputs that were refused are refused again, and never get an earlier result', () => {
  const remembered = rememberLast((count) => 'a'.repeat(count));
  expect(remembered(2)).toBe('aa');
  expect(() => remembered(-1)).toThrow(RangeError);
  expect(() => remembered(-1)).toThrow(RangeError);
});
