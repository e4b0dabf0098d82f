import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Analysis } from '../../lib/series/lab/analysis.ts';
import { resultsCsv } from '../../lib/series/lab/results-csv.ts';
import { pickedRow, type View } from '../../lib/series/lab/view.ts';
import { cautions, figuresAt, rules, sources } from '../../lib/series/lab/wording.ts';
import { CSV_TYPE } from '../../lib/tables/write-csv.ts';
import { download, fileName } from '../ui/download.ts';
import { chartFile } from './chart-file.tsx';
import type { Findings } from './findings.ts';
import { History } from './History.tsx';
import { Settings } from './Settings.tsx';
import { Studies } from './Studies.tsx';
import { useLater } from './use-sliced.ts';

interface ResultsProps {
  findings: Findings;
  view: View;
  /** Must not depend on the render that made it. */
  set: (changes: Partial<View>) => void;
  /** Within another page, the later parts fold away. */
  compact: boolean;
  /** Further ways to keep the view. */
  children: ComponentChildren;
}

export function viewTitle({ inputs: { rate, prices } }: Analysis): string {
  // Two files from one publisher may call their series the same, such as by its country.
  if (rate.name === prices.name) return `${rate.name}: ${rate.source}, adjusted by ${prices.source}`;
  return `${rate.name}, adjusted by ${prices.name}`;
}

export function Results({ findings, view, set, compact, children }: ResultsProps): JSX.Element {
  const { analysis, rows, summary, charts } = findings;
  const { date, averageYears, against } = view;
  // Drawn in one frame, new findings would hold up the next input. They go down the page a frame at a time.
  const second = useLater(findings);
  const third = useLater(second);
  const dated = { date, onPick: (picked: string): void => set({ date: picked }) };

  const name = (extension: string): string => fileName(['real rate', analysis.rate.name], extension);
  const svg = (): string =>
    chartFile(viewTitle(analysis), [charts.real, charts.parts], [rules(analysis), sources(analysis)]);
  return (
    <>
      {!compact && <h2>The real rate over time</h2>}
      <p class="lab-summary">{summary}</p>
      <div class="lab-figure">
        <p class="lab-picked">{figuresAt(pickedRow(rows, date))}</p>
        <History {...dated} rows={rows} chart={charts.real} height={220} summary={summary} />
        <History
          {...dated}
          rows={second.rows}
          chart={second.charts.parts}
          height={130}
          summary="The nominal rate and the inflation that it met, at the same dates. The real rate is high where the first lies well above the second."
          source={sources(second.analysis)}
        />
        <Settings analysis={second.analysis} view={view} set={set} />
        <p class="small lab-rules">{rules(second.analysis)}</p>
        {cautions(second.analysis).map((caution) => (
          <p class="notice small">{caution}</p>
        ))}
        <div class="actions needs-script">
          <button
            type="button"
            class="quiet"
            onClick={() => download(name('csv'), resultsCsv(analysis, rows), CSV_TYPE)}
          >
            Download CSV
          </button>
          <button type="button" class="quiet" onClick={() => download(name('svg'), svg(), 'image/svg+xml')}>
            Download SVG
          </button>
          {children}
        </div>
      </div>
      {useMemo(
        () => (
          <Studies findings={third} view={{ date, averageYears, against }} set={set} compact={compact} />
        ),
        [third, date, averageYears, against, compact],
      )}
    </>
  );
}
