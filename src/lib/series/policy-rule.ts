/** The Taylor rule set against the rate that was chosen. */
import { taylorRule, type TaylorSettings } from '../calc/policy.ts';
import { total, type Decimal } from '../numbers/decimal.ts';
import type { Period } from './periods.ts';

type Rates<Value> = Record<'actual' | 'inflation' | 'outputGap', Value>;

export interface Quarter extends Rates<Decimal> {
  date: Period;
}

export interface RuleComparison<Entry extends Quarter> {
  /** Worked out each time it is read, so that a slider need not wait for it. */
  readonly quarters: (Entry & { rule: Decimal })[];
  /** The rule's rate in each quarter as a float, for drawing. */
  roughRule: number[];
  meanActual: Decimal;
  meanRule: Decimal;
  /** The average distance between the two, whichever is higher. */
  meanMiss: Decimal;
}

function eachRate<Value>(valueOf: (rate: keyof Rates<Value>) => Value): Rates<Value> {
  return { actual: valueOf('actual'), inflation: valueOf('inflation'), outputGap: valueOf('outputGap') };
}

function sums(quarters: readonly Quarter[]): Rates<Decimal> {
  return eachRate((rate) => total(quarters.map((quarter) => quarter[rate])));
}

/** What no setting changes. */
interface Digest {
  whole: Rates<Decimal>;
  floats: Rates<number>[];
}

const digests = new WeakMap<readonly Quarter[], Digest>();

function digest(record: readonly Quarter[]): Digest {
  const kept = digests.get(record) ?? {
    whole: sums(record),
    floats: record.map((quarter) => eachRate((rate) => quarter[rate].toNumber())),
  };
  digests.set(record, kept);
  return kept;
}

/**
 * The rule is linear, so its sum over any quarters follows exactly from the sums of their rates.
 * Floats only pick which side of the rule a quarter lies on, and can err only where the miss is below 1e-15.
 */
export function compareWithRule<Entry extends Quarter>(
  record: readonly Entry[],
  settings: TaylorSettings,
): RuleComparison<Entry> {
  if (record.length === 0) throw new RangeError('There are no quarters to compare.');
  const ruleAt = taylorRule(settings);
  const base = ruleAt(0, 0);
  const [slope, gapWeight] = [ruleAt(1, 0).minus(base), ruleAt(0, 1).minus(base)];
  const ruleSum = ({ inflation, outputGap }: Rates<Decimal>, count: number): Decimal =>
    base.times(count).plus(slope.times(inflation)).plus(gapWeight.times(outputGap));

  const { whole, floats } = digest(record);
  const [roughBase, roughSlope, roughWeight] = [base.toNumber(), slope.toNumber(), gapWeight.toNumber()];
  const roughRule = floats.map((at) => roughBase + roughSlope * at.inflation + roughWeight * at.outputGap);
  const above = record.filter((_, index) => (floats[index]?.actual ?? 0) > (roughRule[index] ?? 0));

  const wholeRule = ruleSum(whole, record.length);
  const part = sums(above);
  const overshoot = part.actual.minus(ruleSum(part, above.length));
  const undershoot = overshoot.minus(whole.actual.minus(wholeRule));
  return {
    get quarters() {
      return record.map((quarter) => ({ ...quarter, rule: ruleAt(quarter.inflation, quarter.outputGap) }));
    },
    roughRule,
    meanActual: whole.actual.div(record.length),
    meanRule: wholeRule.div(record.length),
    meanMiss: overshoot.plus(undershoot).div(record.length),
  };
}
