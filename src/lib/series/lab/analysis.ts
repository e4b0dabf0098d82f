/** The lab's calculation: for each date, the nominal rate, the inflation that it met, and the real rate. */
import { effectiveRate } from '../../calc/compounding.ts';
import { approximateRealRate, realRate } from '../../calc/fisher.ts';
import { annualRate } from '../../calc/prices.ts';
import type { Decimal } from '../../numbers/decimal.ts';
import { annualise } from '../inflation.ts';
import {
  addMonths,
  formatPeriod,
  MONTHS_IN,
  periodsBetween,
  type CalendarFrequency,
  type Period,
} from '../periods.ts';
import { firstDate, lastDate } from '../series.ts';
import { coarsest, compound, sharedSpan, toFrequency, valuesUpTo } from './align.ts';
import { KEPT_DIGITS, SPAN, type LabSeries, type Quoting } from './lab-series.ts';
import { priceChange, type PriceChange } from './price-change.ts';
import { finish, mapSliced, type Sliced } from './sliced.ts';
import { PERIOD_NAMES, possibleTerms, termMonths, termStart, usualTerm, type Term } from './terms.ts';

export const OVERNIGHT = { daysQuoted: 360, daysEarned: 365 };

export interface Inputs {
  rate: LabSeries;
  prices: LabSeries;
  /** `past` takes the last twelve months' inflation as a stand-in. */
  expected?: LabSeries | 'past';
  /** Each is the rate's own where it is absent, or impossible with these prices. */
  term?: Term;
  quoting?: Quoting;
}

/** Rates are effective and yearly, except `quoted`. A figure that cannot be had is absent. */
export interface Row {
  date: Period;
  quoted?: Decimal;
  nominal?: Decimal;
  /** Over the term. It differs from `nominal` only where the loan is rolled over. */
  earned?: Decimal;
  prices?: PriceChange;
  inflation?: Decimal;
  real?: Decimal;
  approximate?: Decimal;
  /** Over the year before the term starts. */
  pastInflation?: Decimal;
  expected?: Decimal;
  exAnte?: Decimal;
}

export interface Analysis {
  inputs: Inputs;
  frequency: CalendarFrequency;
  /** At the lab's frequency. */
  rate: LabSeries;
  term: Term;
  possibleTerms: Term[];
  quoting: Quoting;
  /** One for every period that the rate and the prices both span. */
  rows: Row[];
}

function yearlyRate(quoted: Decimal, { measure }: LabSeries, quoting: Quoting): Decimal {
  if (measure === 'monthly' || measure === 'quarterly') {
    return annualRate({ rate: quoted, periodsPerYear: 12 / SPAN[measure] });
  }
  if (quoting !== 'overnight') return effectiveRate({ quoted, compounding: quoting });
  return annualRate({ rate: quoted.div(OVERNIGHT.daysQuoted), periodsPerYear: OVERNIGHT.daysEarned });
}

function describeSpan({ name, values }: LabSeries): string {
  return `“${name}” runs from ${formatPeriod(firstDate(values) ?? '')} to ${formatPeriod(lastDate(values) ?? '')}`;
}

function refuseUnusable({ rate, prices, expected }: Inputs): void {
  const index = [rate, expected].find((series) => typeof series === 'object' && series.measure === 'index');
  if (typeof index === 'object')
    throw new RangeError(`“${index.name}” is an index, and a rate is needed here.`);
  if (prices.measure === 'index' || SPAN[prices.measure] >= MONTHS_IN[prices.frequency]) return;
  throw new RangeError(
    `“${prices.name}” is a ${prices.measure} rate with only one value a ${PERIOD_NAMES[prices.frequency]}, so the inflation between its dates is unknown.`,
  );
}

/** What a year of renewals earned: the geometric mean of its periods' growth factors. */
function rolledRate(nominal: LabSeries, date: Period): Decimal | undefined {
  const rates = valuesUpTo(nominal, addMonths(date, 12), 12, MONTHS_IN[nominal.frequency]);
  return rates && annualise(compound(rates), 12 * rates.length).toSignificantDigits(KEPT_DIGITS);
}

/** Throws a `RangeError`, worded for the user, where the series cannot be paired. */
export function analyse(inputs: Inputs): Analysis {
  return finish(analysing(inputs));
}

export function* analysing(inputs: Inputs): Sliced<Analysis> {
  refuseUnusable(inputs);
  const survey = typeof inputs.expected === 'object' ? inputs.expected : undefined;
  const frequency = coarsest([inputs.rate, inputs.prices, survey ?? inputs.rate]);
  const [rate, prices] = [toFrequency(inputs.rate, frequency), toFrequency(inputs.prices, frequency)];
  const forecasts = survey && toFrequency(survey, frequency);
  const span = sharedSpan(rate, prices);
  if (!span) {
    throw new RangeError(
      `The two series share no whole ${PERIOD_NAMES[frequency]}: ${describeSpan(inputs.rate)}, and ${describeSpan(inputs.prices)}.`,
    );
  }

  const possible = possibleTerms(rate, prices);
  const term = possible.find((each) => each === inputs.term) ?? usualTerm(rate, possible);
  const months = termMonths(term, frequency);
  const quoting = inputs.quoting ?? rate.quoting ?? '1';
  const yearly = yield* mapSliced(
    rate.values,
    ([date, quoted]) => [date, yearlyRate(quoted, rate, quoting)] as const,
  );
  const effective = { ...rate, values: new Map(yearly) };

  const rows = yield* mapSliced(periodsBetween(...span, frequency), (date): Row => {
    const nominal = effective.values.get(date);
    const earned = term === 'rolled' ? rolledRate(effective, date) : nominal;
    const lent = termStart(date, term, frequency);
    const change = priceChange(prices, lent, months);
    const past = priceChange(prices, addMonths(lent, -12), 12)?.inflation.toSignificantDigits(KEPT_DIGITS);
    const forecast = forecasts?.values.get(date);
    const expected =
      inputs.expected === 'past' ? past : forecast && yearlyRate(forecast, forecasts ?? rate, '1');
    const pair = earned && change && { nominal: earned, inflation: change.inflation };
    return {
      date,
      quoted: rate.values.get(date),
      nominal,
      earned,
      prices: change,
      inflation: change?.inflation,
      real: pair && realRate(pair),
      approximate: pair && approximateRealRate(pair),
      pastInflation: past,
      expected,
      exAnte: nominal && expected && realRate({ nominal, inflation: expected }),
    };
  });
  return { inputs, frequency, rate, term, possibleTerms: possible, quoting, rows };
}
