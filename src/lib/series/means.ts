import { total, type Decimal } from '../numbers/decimal.ts';
import { firstMonth, MONTHS_IN, periodAt, type CalendarFrequency, type Period } from './periods.ts';
import { between, type Series } from './series.ts';

export function mean(values: readonly Decimal[]): Decimal {
  if (values.length === 0) throw new RangeError('There are no values to average.');
  return total(values).div(values.length);
}

/** `meanOver(yields, '1990', '1999')`. Throws if the series has nothing in that period. */
export function meanOver(series: Series, from: Period, to: Period): Decimal {
  return mean([...between(series, from, to).values()]);
}

/** The mean in each month, quarter or year that holds at least `fewest` values. */
export function meansBy(series: Series, frequency: CalendarFrequency, fewest = 1): Series {
  const groups = new Map<Period, Decimal[]>();
  for (const [date, value] of series) {
    const period = periodAt(firstMonth(date), frequency);
    const group = groups.get(period);
    if (group) group.push(value);
    else groups.set(period, [value]);
  }
  const complete = [...groups].filter(([, values]) => values.length >= fewest);
  return new Map(complete.map(([period, values]) => [period, mean(values)]));
}

/** A monthly series by quarter ("1974-Q1"). A quarter that lacks a month is a gap. */
export function quarterlyMeans(monthly: Series): Series {
  return meansBy(monthly, 'quarterly', MONTHS_IN.quarterly);
}
