/** The two charts over time, as data that both the page and the SVG file are drawn from. */
import { formatPercent } from '../../lib/numbers/format.ts';
import type { Analysis, Row } from '../../lib/series/lab/analysis.ts';
import { mapSliced, type Sliced } from '../../lib/series/lab/sliced.ts';
import type { Figure } from '../../lib/series/lab/statistics.ts';
import { formatPeriod, yearPosition } from '../../lib/series/periods.ts';
import type { Line, Point } from '../ui/chart/marks.ts';
import { percentTick, type Axis } from '../ui/chart/scale.ts';
import type { Table } from '../ui/DataTable.tsx';
import { plotted } from '../widgets/marks/points.ts';

export interface HistoryChart {
  x: Axis;
  y: Axis;
  lines: (Line & { figure: Figure })[];
}

type Style = Omit<Line, 'points'> & { figure: Figure };

/** Padded to one length, so that the two charts have the same margin and their dates line up. */
const label = (text: string): string => text.padEnd('Inflation'.length, '\u00a0');

const EX_POST: Style[] = [
  { figure: 'approximate', tone: 'ink', label: label('Approx.'), dashed: true, thin: true },
  { figure: 'real', tone: 'real', label: label('Exact'), thin: false },
];
const EX_ANTE: Style = { figure: 'exAnte', tone: 'other', label: label('Ex-ante'), thin: true };
const PARTS: Style[] = [
  { figure: 'earned', tone: 'nominal', label: label('Nominal') },
  { figure: 'inflation', tone: 'inflation', label: label('Inflation') },
];

const SHORT_SPAN_IN_YEARS = 4;
const MOST_DATES_IN_BOLD = 300;

/** Over a few years, the usual ticks would fall between them. */
function timeAxis(rows: readonly Row[], name: string): Axis {
  const [from = 0, to = 0] = [rows[0], rows.at(-1)].map((row) => yearPosition(row?.date ?? ''));
  if (to - from >= SHORT_SPAN_IN_YEARS) return { label: name, cover: [from, to] };
  const ticks = Array.from(
    { length: Math.ceil(to) - Math.floor(from) + 1 },
    (_, at) => Math.floor(from) + at,
  );
  return { label: name, cover: ticks, ticks };
}

export type HistoryCharts = Record<'real' | 'parts', HistoryChart>;

export function* charting({ inputs, term }: Analysis, rows: readonly Row[]): Sliced<HistoryCharts> {
  const x = timeAxis(rows, term === 'period' ? 'Date' : 'Date when the money was lent');
  function* chart(name: string, styles: Style[]): Sliced<HistoryChart> {
    const drawn = styles.filter(({ figure }) => rows.some((row) => row[figure]));
    const lines = yield* mapSliced(drawn, (style) => ({
      ...style,
      thin: style.thin ?? rows.length > MOST_DATES_IN_BOLD,
      points: rows.map((row): Point => {
        const value = row[style.figure];
        return [yearPosition(row.date), value ? plotted(value) : null];
      }),
    }));
    return { x, y: { label: name, cover: [0], format: percentTick }, lines };
  }
  return {
    real: yield* chart('Real rate, percent a year', inputs.expected ? [EX_ANTE, ...EX_POST] : EX_POST),
    parts: yield* chart('Nominal rate and inflation over its term, percent a year', PARTS),
  };
}

export function historyTable({ y, lines }: HistoryChart, rows: readonly Row[]): Table {
  const shown = lines[0]?.figure === 'earned' ? lines : lines.toReversed();
  const cell = (row: Row, figure: Figure): string => (row[figure] ? formatPercent(row[figure]) : 'none');
  return {
    caption: y.label,
    columns: ['Date', ...shown.map((line) => line.label?.trim() ?? '')],
    rows: rows.map((row) => [formatPeriod(row.date), ...shown.map(({ figure }) => cell(row, figure))]),
  };
}
