import { Decimal as SharedDecimal } from 'decimal.js';

/** A private clone, so that settings made elsewhere in a program cannot change our results. */
export const Decimal = SharedDecimal.clone({
  defaults: true,
  precision: 40,
  rounding: SharedDecimal.ROUND_HALF_UP,
});
export type Decimal = SharedDecimal;

export type Numeric = string | number | Decimal;

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

/** Unlike `Decimal.sum`, it takes an empty list, or one too long to spread. */
export function total(values: readonly Decimal[]): Decimal {
  return values.reduce((sum, value) => sum.plus(value), ZERO);
}

/** 5 (percent) becomes 0.05. */
export function fromPercent(percent: Numeric): Decimal {
  return new Decimal(percent).div(100);
}

/** 0.05 becomes 5 (percent). */
export function toPercent(fraction: Numeric): Decimal {
  return new Decimal(fraction).times(100);
}
