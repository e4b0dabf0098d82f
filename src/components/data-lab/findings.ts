import type { Analysis, Row } from '../../lib/series/lab/analysis.ts';
import type { Sliced } from '../../lib/series/lab/sliced.ts';
import { analysingView, rowsInView, type Shelf, type View } from '../../lib/series/lab/view.ts';
import { overview } from '../../lib/series/lab/wording.ts';
import { charting, type HistoryCharts } from './history-charts.ts';

const ANALYSED = [
  'rate',
  'prices',
  'expected',
  'rateFile',
  'pricesFile',
  'expectedFile',
  'term',
  'quoting',
] as const;

/** The parts of a view that its findings depend on. */
export const ASKED = [...ANALYSED, 'from', 'to'] as const;

export interface Findings {
  analysis: Analysis;
  /** Those in the years chosen. */
  rows: readonly Row[];
  summary: string;
  charts: HistoryCharts;
}

export interface Outcome {
  view: View;
  findings?: Findings;
  /** Why there are no findings. */
  problem?: string;
}

/** The `last` outcome's analysis is used again where only the years have changed. */
export function* finding(view: View, shelf: Shelf, last?: Outcome): Sliced<Outcome> {
  const known = ANALYSED.every((name) => last?.view[name] === view[name]) ? last?.findings : undefined;
  const analysis = known?.analysis ?? (yield* analysingView(view, shelf));
  if (typeof analysis === 'string') return { view, problem: analysis };
  const rows = rowsInView(analysis, view);
  yield;
  const summary = overview(rows);
  yield;
  const charts = yield* charting(analysis, rows);
  return { view, findings: { analysis, rows, summary, charts } };
}
