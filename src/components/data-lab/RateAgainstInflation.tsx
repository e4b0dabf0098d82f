import { extent } from 'd3-array';
import type { JSX } from 'preact';
import { fromPercent } from '../../lib/numbers/decimal.ts';
import { formatExact, formatNumber, formatPercent } from '../../lib/numbers/format.ts';
import { fittedValue } from '../../lib/series/fit.ts';
import type { Analysis, Row } from '../../lib/series/lab/analysis.ts';
import type { Sliced } from '../../lib/series/lab/sliced.ts';
import { scatter, type Against, type Scatter } from '../../lib/series/lab/statistics.ts';
import { formatPeriod } from '../../lib/series/periods.ts';
import { Chart } from '../ui/chart/Chart.tsx';
import type { Line } from '../ui/chart/marks.ts';
import { percentTick } from '../ui/chart/scale.ts';
import { ChoiceField } from '../ui/ChoiceField.tsx';
import { plotted } from '../widgets/marks/points.ts';
import { useSliced } from './use-sliced.ts';

const SPANS = [
  { value: 'pastInflation', label: 'The past year' },
  { value: 'inflation', label: 'The term' },
];

interface Props {
  analysis: Analysis;
  rows: readonly Row[];
  against: string;
  onAgainst: (against: string) => void;
}

function describeFit({ fit }: Scatter): string {
  if (!fit) return 'No line can be fitted: that takes two dates with different inflation.';
  const { slope, intercept, correlation, count } = fit;
  const closeness = correlation ? ` The correlation is ${formatNumber(correlation)}.` : '';
  return `Over ${formatExact(count)} dates, the fitted line has a slope of ${formatNumber(slope, 3)}: a point more inflation went with a nominal rate ${formatNumber(slope.abs())} points ${slope.lt(0) ? 'lower' : 'higher'}. At zero inflation the line gives ${formatPercent(intercept)}.${closeness}`;
}

function* drawingScatter(analysis: Analysis, rows: readonly Row[], against: Against): Sliced<JSX.Element> {
  const { points, fit } = scatter(analysis, rows, against);
  yield;
  const dots = points.map(({ x, y }) => [plotted(x), plotted(y)] as const);
  yield;
  const ends = extent(dots, ([x]) => x) as [number, number];
  const lines: Line[] = fit
    ? [
        {
          tone: 'ink',
          label: 'Fitted\nline',
          points: ends.map((x) => [x, plotted(fittedValue(fit, fromPercent(x)))]),
        },
      ]
    : [];
  const summary = describeFit({ points, fit });
  const across = `Inflation over ${against === 'inflation' ? 'the term' : 'the past year'}`;
  return (
    <>
      <Chart
        summary={`Each dot is one date. ${summary}`}
        height={240}
        x={{ label: `${across}, percent a year`, format: percentTick }}
        y={{ label: 'Nominal rate, percent a year', cover: [0], format: percentTick }}
        dots={[{ tone: 'nominal', size: dots.length > 100 ? 3 : 7, points: dots }]}
        lines={lines}
        table={() => ({
          caption: 'The nominal rate and inflation at each date',
          columns: ['Date', across, 'Nominal rate'],
          rows: points.map(({ date, x, y }) => [formatPeriod(date), formatPercent(x), formatPercent(y)]),
        })}
      />
      <p class="lab-fit">{summary}</p>
    </>
  );
}

export function RateAgainstInflation({ analysis, rows, against, onAgainst }: Props): JSX.Element {
  const span: Against = against === 'inflation' ? against : 'pastInflation';
  const drawing = useSliced(() => drawingScatter(analysis, rows, span), [rows, span]);
  return (
    <>
      <ChoiceField buttons label="Inflation over" options={SPANS} value={span} onInput={onAgainst} />
      {drawing.result}
    </>
  );
}
