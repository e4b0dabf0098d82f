import type { JSX } from 'preact';
import { formatExact, formatPercent } from '../../lib/numbers/format.ts';
import type { Analysis, Row } from '../../lib/series/lab/analysis.ts';
import { mapSliced, type Sliced } from '../../lib/series/lab/sliced.ts';
import {
  average,
  averagesBy,
  yearlyFigure,
  type Average,
  type Figure,
} from '../../lib/series/lab/statistics.ts';
import { ChoiceField } from '../ui/ChoiceField.tsx';
import { DataTable } from '../ui/DataTable.tsx';
import { useSliced } from './use-sliced.ts';

const LENGTHS = [
  { value: '10', label: 'Decade' },
  { value: '5', label: 'Five years' },
  { value: '1', label: 'Year' },
];

interface AveragesProps {
  analysis: Analysis;
  rows: readonly Row[];
  years: string;
  onYears: (years: string) => void;
}

function meanText({ count, meanOf }: Average, figure: Figure): string {
  const mean = meanOf(figure);
  if (!mean) return 'none';
  return formatPercent(mean.value) + (mean.count < count ? ` (${mean.count})` : '');
}

function* tabulating(analysis: Analysis, rows: readonly Row[], years: number): Sliced<JSX.Element> {
  const columns: [Figure, string][] = [
    ['real', 'Real, exact'],
    ['approximate', 'Real, approx.'],
    ...(analysis.inputs.expected ? [['exAnte', 'Real, ex-ante'] as [Figure, string]] : []),
    [yearlyFigure(analysis), 'Nominal rate'],
    ['inflation', 'Inflation, term'],
    ['pastInflation', 'Inflation, past year'],
  ];
  const whole = average(rows);
  const periods = [...averagesBy(rows, years), ...(whole ? [{ ...whole, years: 'All' }] : [])];
  const lines: string[][] = [];
  for (const period of periods) {
    const means = yield* mapSliced(columns, ([figure]) => meanText(period, figure));
    lines.push([period.years, ...means, formatExact(period.count)]);
  }
  return (
    <DataTable
      caption="Simple means, in percent a year"
      columns={['Years', ...columns.map(([, name]) => name), 'Dates']}
      rows={lines}
    />
  );
}

export function Averages({ analysis, rows, years, onYears }: AveragesProps): JSX.Element {
  const length = LENGTHS.find(({ value }) => value === years)?.value ?? '10';
  const table = useSliced(() => tabulating(analysis, rows, Number(length)), [rows, length]);
  return (
    <>
      <ChoiceField buttons label="Average by" options={LENGTHS} value={length} onInput={onYears} />
      <div class="lab-averages">{table.result}</div>
      <p class="small">
        Each mean is over the dates that have an ex-post real rate. Where a figure is known for fewer of them,
        their number is in brackets.{' '}
        {analysis.rate.measure === 'yearly' && 'The nominal rate is as quoted, before compounding.'}
      </p>
    </>
  );
}
