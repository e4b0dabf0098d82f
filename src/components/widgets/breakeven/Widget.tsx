import type { JSX } from 'preact';
import { approximateImpliedInflation, impliedInflation, realRate } from '../../../lib/calc/fisher.ts';
import { fromPercent } from '../../../lib/numbers/decimal.ts';
import { formatPercent, formatRate } from '../../../lib/numbers/format.ts';
import { breakevenSteps } from '../../../lib/worked/expectations.ts';
import { Chart } from '../../ui/chart/Chart.tsx';
import { percentTick } from '../../ui/chart/scale.ts';
import { within } from '../frame/bounded-fields.ts';
import { WidgetFrame, type WidgetProps } from '../frame/WidgetFrame.tsx';
import { Spot } from '../marks/Marks.tsx';
import { plotted } from '../marks/points.ts';

const FIELDS = {
  nominal: {
    label: 'Ordinary yield',
    role: 'nominal',
    initial: '4.25',
    ...within({ min: 2, max: 6, step: 0.05 }),
  },
  real: { label: 'TIPS yield', role: 'real', initial: '1.8', ...within({ min: -1, max: 3, step: 0.05 }) },
} as const;

const INFLATION_RATES = [-2, 0, 2, 4, 6, 8].map(fromPercent);

export default function Breakeven(props: WidgetProps): JSX.Element {
  return (
    <WidgetFrame
      {...props}
      id="breakeven"
      title="Two bonds, and the inflation at which they tie"
      fields={FIELDS}
    >
      {(yields) => {
        const tie = impliedInflation(yields);
        const returns = INFLATION_RATES.map((inflation) => ({
          inflation,
          ordinary: realRate({ ...yields, inflation }),
        }));
        const [x, y] = [plotted(tie), plotted(yields.real)];
        return {
          summary: `The bonds tie at inflation of ${formatPercent(tie)}. Above that, TIPS earn more; below it, the ordinary bond does. Subtracting the yields gives ${formatPercent(approximateImpliedInflation(yields))}.`,
          steps: () => breakevenSteps(yields),
          picture: (
            <Chart
              summary={`The ordinary bond’s real return falls as inflation rises. That of TIPS is flat at ${formatRate(yields.real)}. They cross at ${formatPercent(tie)}.`}
              source="Example yields, taken as effective annual rates. Each bond is held to the end, and the floor that protects TIPS from deflation is left out."
              height={170}
              x={{ label: 'Inflation over the bonds’ life, a year', domain: [-2, 8], format: percentTick }}
              y={{ label: 'Real return, a year', domain: [-6, 9], format: percentTick }}
              lines={[
                {
                  tone: 'nominal',
                  label: 'Ordinary',
                  points: returns.map(({ inflation, ordinary }) => [plotted(inflation), plotted(ordinary)]),
                },
                {
                  tone: 'real',
                  label: 'TIPS',
                  points: [
                    [-2, y],
                    [8, y],
                  ],
                },
                {
                  tone: 'inflation',
                  dashed: true,
                  thin: true,
                  points: [
                    [x, -6],
                    [x, 6.8],
                  ],
                  label: `Breakeven ${formatPercent(tie)}`,
                  labelAt: { x: Math.max(x, 0.2), y: 7.4 },
                },
              ]}
              table={() => ({
                caption: 'Real return on each bond',
                columns: ['Inflation', 'Ordinary', 'TIPS'],
                rows: returns.map(({ inflation, ordinary }) => [
                  formatRate(inflation),
                  formatPercent(ordinary),
                  formatPercent(yields.real),
                ]),
              })}
            >
              {(place) => <Spot place={place} x={x} y={y} tone="inflation" />}
            </Chart>
          ),
        };
      }}
    </WidgetFrame>
  );
}
