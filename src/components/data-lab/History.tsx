import { least } from 'd3-array';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Row } from '../../lib/series/lab/analysis.ts';
import { pickedRow } from '../../lib/series/lab/view.ts';
import { yearPosition, type Period } from '../../lib/series/periods.ts';
import { Chart } from '../ui/chart/Chart.tsx';
import { Spot } from '../widgets/marks/Marks.tsx';
import { plotted } from '../widgets/marks/points.ts';
import { historyTable, type HistoryChart } from './history-charts.ts';

interface HistoryProps {
  chart: HistoryChart;
  rows: readonly Row[];
  /** The date picked, if any. */
  date: string;
  summary: string;
  source?: string;
  height: number;
  onPick: (date: Period) => void;
}

function draw({ chart, rows, date: asked, onPick, ...picture }: HistoryProps): JSX.Element {
  const picked = pickedRow(rows, asked);
  const at = yearPosition(picked.date);
  const pickNearest = (x: number): void =>
    onPick((least(rows, ({ date }) => Math.abs(yearPosition(date) - x)) ?? picked).date);
  return (
    <Chart {...chart} {...picture} table={() => historyTable(chart, rows)} onPick={pickNearest}>
      {(place) => (
        <>
          <line class="chart-zero" x1={place.x(at)} x2={place.x(at)} y2="100%" />
          {chart.lines.map(({ figure, tone, dashed }) => {
            const value = picked[figure];
            return value && !dashed && <Spot place={place} x={at} y={plotted(value)} tone={tone} />;
          })}
        </>
      )}
    </Chart>
  );
}

/** One chart over time, with the picked date marked. Its rows and texts change only when `chart` does. */
export function History(props: HistoryProps): JSX.Element {
  return useMemo(() => draw(props), [props.chart, props.date]);
}
