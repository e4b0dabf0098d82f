import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Decimal } from '../../../lib/numbers/decimal.ts';
import { formatPercent, formatPoints } from '../../../lib/numbers/format.ts';
import { formatPeriod, yearPosition } from '../../../lib/series/periods.ts';
import { compareWithRule, type Quarter } from '../../../lib/series/policy-rule.ts';
import { Chart } from '../../ui/chart/Chart.tsx';
import type { Point } from '../../ui/chart/marks.ts';
import { percentTick } from '../../ui/chart/scale.ts';
import { within } from '../frame/bounded-fields.ts';
import { rememberLast } from '../frame/remember-last.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import { plotted } from '../marks/points.ts';
import type { TaylorRecordData } from './data.ts';

const TARGET = new Decimal('0.02');

const FIELDS = {
  period: {
    label: 'Period',
    initial: '1960-',
    options: [
      { value: '1960-', label: 'From 1960' },
      { value: '1970-1979', label: '1970–1979' },
      { value: '1980-1986', label: '1980–1986' },
      { value: '1987-1992', label: '1987–1992' },
      { value: '1993-2007', label: '1993–2007' },
      { value: '2008-2019', label: '2008–2019' },
      { value: '2018-', label: 'From 2018' },
    ],
  },
  prices: {
    label: 'Inflation measure',
    initial: 'headline',
    options: [
      { value: 'headline', label: 'Headline CPI' },
      { value: 'core', label: 'Core CPI' },
    ],
  },
  neutralRate: {
    label: 'Neutral rate',
    symbol: 'r*',
    role: 'real',
    initial: '2',
    ...within({ min: -1, max: 5, step: 0.25 }),
  },
  inflationWeight: {
    label: 'Weight on inflation',
    initial: '0.5',
    ...within({ min: -0.5, max: 1.5, step: 0.1 }, 'number'),
  },
  gapWeight: {
    label: 'Weight on the gap',
    initial: '0.5',
    ...within({ min: 0, max: 1.5, step: 0.1 }, 'number'),
  },
} as const;

/** With the places on the chart that no slider moves. */
type PlottedQuarter = Quarter & { at: Record<'year' | 'actual' | 'inflation', number> };

function revive({ quarters }: TaylorRecordData, prices: 'core' | 'headline'): PlottedQuarter[] {
  return quarters.map(([date, actual, outputGap, core, headline]) => ({
    date,
    actual: new Decimal(actual),
    outputGap: new Decimal(outputGap),
    inflation: new Decimal({ core, headline }[prices]),
    at: { year: yearPosition(date), actual: plotted(actual), inflation: plotted({ core, headline }[prices]) },
  }));
}

const during = rememberLast((record: PlottedQuarter[], period: string) => {
  const [from = '', to] = period.split('-');
  const chosen = record.filter(({ date }) => date >= from && (!to || date.slice(0, 4) <= to));
  const trace = (rate: 'actual' | 'inflation'): Point[] => chosen.map(({ at }) => [at.year, at[rate]]);
  return { chosen, actualTrace: trace('actual'), inflationTrace: trace('inflation') };
});

export default function TaylorRecord({
  data,
  ...props
}: WidgetProps & { data: TaylorRecordData }): JSX.Element {
  const records = useMemo(() => ({ core: revive(data, 'core'), headline: revive(data, 'headline') }), [data]);
  return (
    <WidgetFrame {...props} id="taylor-record" title="The rule and the federal funds rate" fields={FIELDS}>
      {({ period, prices, ...settings }) => {
        const { chosen, actualTrace, inflationTrace } = during(records[prices], period);
        const comparison = compareWithRule(chosen, { ...settings, target: TARGET });
        const { roughRule, meanActual, meanRule, meanMiss } = comparison;
        const ruleTrace = chosen.map(({ at }, index): Point => [at.year, plotted(roughRule[index] ?? NaN)]);
        const span = `${chosen[0]?.date.slice(0, 4)} to ${chosen.at(-1)?.date.slice(0, 4)}`;
        return {
          summary: `From ${span} the funds rate averaged ${formatPercent(meanActual)} and this rule ${formatPercent(meanRule)}. In the average quarter they were ${formatPoints(meanMiss)} apart.`,
          picture: (
            <Chart
              summary={`The federal funds rate, the rule’s rate and inflation in each quarter from ${span}.`}
              source={`Revised data, not what was known at the time. ${data.source}`}
              height={210}
              x={{ label: 'Year', format: (year) => (Number.isInteger(year) ? String(year) : '') }}
              y={{ label: 'Percent a year', cover: [0], format: percentTick }}
              lines={[
                { tone: 'inflation', thin: true, label: 'Inflation', points: inflationTrace },
                { tone: 'ink', thin: true, dashed: true, label: 'Rule', points: ruleTrace },
                { tone: 'nominal', label: 'Funds\nrate', points: actualTrace },
              ]}
              table={() => ({
                caption: 'Quarterly averages',
                columns: ['Quarter', 'Inflation', 'Output gap', 'Rule', 'Funds rate'],
                rows: comparison.quarters.map(({ date, inflation, outputGap, rule, actual }) => [
                  formatPeriod(date),
                  ...[inflation, outputGap, rule, actual].map((rate) => formatPercent(rate)),
                ]),
              })}
            />
          ),
        };
      }}
    </WidgetFrame>
  );
}
