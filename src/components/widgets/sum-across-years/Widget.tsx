import type { JSX } from 'preact';
import { equivalentSum, inflationFromIndex } from '../../../lib/calc/prices.ts';
import type { Decimal } from '../../../lib/numbers/decimal.ts';
import { AMOUNT } from '../../../lib/numbers/field.ts';
import { formatMoney, formatPercent } from '../../../lib/numbers/format.ts';
import { equivalentSumSteps } from '../../../lib/worked/prices.ts';
import { Chart } from '../../ui/chart/Chart.tsx';
import { moneyTick } from '../../ui/chart/scale.ts';
import { calendarYearField, entryFor } from '../frame/calendar-year.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import type { YearlyPrices } from './data.ts';

const PRESETS = [
  { label: '1920 to 1933', values: { from: '1920', to: '1933' } },
  { label: '2019 to 2024', values: { from: '2019', to: '2024' } },
  { label: '2024 back to 1913', values: { from: '2024', to: '1913' } },
];

/** Cents matter on a small sum, and are false precision on a large one. */
const decimalsFor = (sum: Decimal): number => (sum.lt(1000) ? 2 : 0);
const money = (sum: Decimal): string => formatMoney(sum, sum.isInteger() ? 0 : decimalsFor(sum));

function comparison(change: Decimal): string {
  if (change.isZero()) return 'the same as';
  return `${formatPercent(change.abs(), 1)} ${change.gt(0) ? 'higher' : 'lower'} than`;
}

export default function SumAcrossYears({
  data,
  ...props
}: WidgetProps & { data: YearlyPrices }): JSX.Element {
  const { years } = data;
  const fields = {
    from: calendarYearField('From year', '1970', years),
    to: calendarYearField('To year', '1980', years),
    amount: { label: 'Sum of money', rule: AMOUNT, initial: '7000' },
  };

  return (
    <WidgetFrame
      {...props}
      id="sum-across-years"
      title="The same shopping, in each year’s dollars"
      fields={fields}
      presets={PRESETS}
    >
      {({ amount, from, to }, { set }) => {
        const prices = { start: entryFor('from', from, years).level, end: entryFor('to', to, years).level };
        const sum = equivalentSum({ amount, ...prices });
        const neededAt = (level: string): Decimal =>
          equivalentSum({ amount, start: prices.start, end: level });
        const perIndexPoint = neededAt('1').toNumber();
        const points = years.map(({ year, level }) => [year, perIndexPoint * Number(level)] as const);
        const [first, last] = [from.toNumber(), to.toNumber()];
        const summary = `${money(amount)} in ${from} bought as much as ${money(sum)} in ${to}. Prices in ${to} were ${comparison(inflationFromIndex(prices))} in ${from}.`;
        const ends = [
          { year: first, value: amount, tone: 'ink' as const },
          { year: last, value: sum, tone: 'inflation' as const },
        ];
        const picture = (
          <Chart
            summary={`The dollars needed in each year to buy the same goods. ${summary}`}
            source={data.source}
            x={{ label: 'Year' }}
            y={{ label: 'Dollars needed (ratio scale)', log: true, format: moneyTick }}
            lines={[
              { tone: 'muted', thin: true, points },
              { tone: 'inflation', points: points.filter(([year]) => (year - first) * (year - last) <= 0) },
            ]}
            dots={ends.map(({ year, value, tone }) => ({
              tone,
              size: 9,
              points: [[year, value.toNumber()]],
            }))}
            onPick={(year) => set({ to: year.toFixed(0) })}
            table={() => ({
              caption: `What it took to match ${money(amount)} of ${from}`,
              columns: ['Year', 'Index', 'Dollars needed'],
              rows: years.map(({ year, level }) => [year, level, money(neededAt(level))]),
            })}
          >
            {() =>
              // The line climbs to the right, so this corner is always free.
              ends.map(({ year, value, tone }, row) => (
                <text class={`chart-label tone-${tone}`} x="6" y={14 + 17 * row}>
                  {money(value)} in {year}
                </text>
              ))
            }
          </Chart>
        );
        return { summary, picture, steps: () => equivalentSumSteps({ amount, ...prices }, decimalsFor(sum)) };
      }}
    </WidgetFrame>
  );
}
