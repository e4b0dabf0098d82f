import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Analysis } from '../../lib/series/lab/analysis.ts';
import { yearOf } from '../../lib/series/lab/statistics.ts';
import { rowsInView, type View } from '../../lib/series/lab/view.ts';
import { ChoiceField } from '../ui/ChoiceField.tsx';
import { QUOTING_CHOICE, termChoice, type Choice } from './choices.ts';
import { yearOptions } from './OneDate.tsx';

interface SettingsProps {
  analysis: Analysis;
  /** It may be ahead of the analysis, and the controls show it at once. */
  view: View;
  set: (changes: Partial<View>) => void;
}

function offered({ options }: Choice, asked: string): string | undefined {
  return options.find(({ value }) => value === asked)?.value;
}

export function Settings({ analysis, view, set }: SettingsProps): JSX.Element {
  const rows = useMemo(() => rowsInView(analysis, view), [analysis, view.from, view.to]);
  const [from = '', to = ''] = [rows[0], rows.at(-1)].map((row) => row && String(yearOf(row)));
  const years = useMemo(() => yearOptions(analysis.rows), [analysis]);
  const terms = termChoice(analysis);
  return (
    <div class="lab-fields">
      <div class="lab-pair">
        <ChoiceField
          label="From"
          options={years}
          value={from}
          onInput={(year) => set({ from: year, to: year > to ? year : to })}
        />
        <ChoiceField
          label="To"
          options={years}
          value={to}
          onInput={(year) => set({ to: year, from: year < from ? year : from })}
        />
      </div>
      <ChoiceField
        {...terms}
        value={offered(terms, view.term) ?? String(analysis.term)}
        onInput={(term) => set({ term })}
      />
      {analysis.rate.measure === 'yearly' && analysis.inputs.rate.measure === 'yearly' && (
        <ChoiceField
          {...QUOTING_CHOICE}
          value={offered(QUOTING_CHOICE, view.quoting) ?? analysis.quoting}
          onInput={(quoting) => set({ quoting })}
        />
      )}
    </div>
  );
}
