import { ONE, total, type Decimal } from '../numbers/decimal.ts';

export interface Pair {
  x: Decimal;
  y: Decimal;
}

export interface StraightLine {
  slope: Decimal;
  intercept: Decimal;
}

export interface Fit extends StraightLine {
  /** Undefined when y never changes. */
  correlation: Decimal | undefined;
  count: number;
}

/** All that a fit needs to know of its points. The sums of two sets of points add. */
export type Sums = Record<'count' | 'x' | 'y' | 'xx' | 'xy' | 'yy', Decimal>;

function sumEach<Item>(items: readonly Item[], terms: (item: Item) => Sums): Sums {
  const all = items.map(terms);
  const sum = (name: keyof Sums): Decimal => total(all.map((term) => term[name]));
  return { count: sum('count'), x: sum('x'), y: sum('y'), xx: sum('xx'), xy: sum('xy'), yy: sum('yy') };
}

export function sumsOf(pairs: readonly Pair[]): Sums {
  return sumEach(pairs, ({ x, y }) => ({ count: ONE, x, y, xx: x.times(x), xy: x.times(y), yy: y.times(y) }));
}

/** Lets a page refit any run of years without going back over every month. */
export function addSums(parts: readonly Sums[]): Sums {
  return sumEach(parts, (part) => part);
}

export function fitFromSums({ count, x, y, xx, xy, yy }: Sums): Fit | undefined {
  if (count.isZero()) return undefined;
  const spreadX = xx.minus(x.times(x).div(count));
  if (spreadX.lte(0)) return undefined;
  const spreadY = yy.minus(y.times(y).div(count));
  const together = xy.minus(x.times(y).div(count));
  const slope = together.div(spreadX);
  return {
    slope,
    intercept: y.minus(slope.times(x)).div(count),
    correlation: spreadY.gt(0) ? together.div(spreadX.times(spreadY).sqrt()) : undefined,
    count: count.toNumber(),
  };
}

/** The least-squares line of y on x; undefined unless x takes two values or more. */
export function fitLine(pairs: readonly Pair[]): Fit | undefined {
  const [origin] = pairs;
  if (!origin) return undefined;
  // Measured from the first point, a value that never changes sums to exactly zero.
  const fit = fitFromSums(sumsOf(pairs.map(({ x, y }) => ({ x: x.minus(origin.x), y: y.minus(origin.y) }))));
  return fit && { ...fit, intercept: fit.intercept.plus(origin.y).minus(fit.slope.times(origin.x)) };
}

/** The line of slope 1 through the average point. */
export function oneForOneLine({ count, x, y }: Sums): StraightLine {
  return { slope: ONE, intercept: y.minus(x).div(count) };
}

export function fittedValue({ slope, intercept }: StraightLine, x: Decimal): Decimal {
  return intercept.plus(slope.times(x));
}
