import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatPercent } from '../../lib/numbers/format.ts';
import type { Analysis, Row } from '../../lib/series/lab/analysis.ts';
import type { Sliced } from '../../lib/series/lab/sliced.ts';
import { yearOf } from '../../lib/series/lab/statistics.ts';
import { dateStory } from '../../lib/series/lab/wording.ts';
import { exAnteSteps, exPostSteps } from '../../lib/series/lab/working.ts';
import { formatPeriod, type Period } from '../../lib/series/periods.ts';
import { Announcer } from '../ui/Announcer.tsx';
import { ChoiceField } from '../ui/ChoiceField.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Steps } from '../ui/Steps.tsx';
import { loadTypesetter } from '../ui/typesetter.ts';
import { useSliced } from './use-sliced.ts';

interface OneDateProps {
  analysis: Analysis;
  rows: readonly Row[];
  picked: Row;
  onPick: (date: Period) => void;
}

export function yearOptions(rows: readonly Row[]): { value: string; label: string }[] {
  return [...new Set(rows.map(yearOf))].map((year) => ({ value: String(year), label: String(year) }));
}

function* workingThrough(analysis: Analysis, picked: Row): Sliced<JSX.Element> {
  const exPost = exPostSteps(analysis, picked);
  yield;
  const exAnte = exAnteSteps(analysis, picked);
  return (
    <>
      {exPost && <Steps steps={exPost} />}
      {exAnte && picked.expected && picked.exAnte && (
        <>
          <p>
            With inflation of {formatPercent(picked.expected)} expected, the ex-ante real rate was{' '}
            {formatPercent(picked.exAnte)}.
          </p>
          <Disclosure label="The working for the ex-ante rate">{() => <Steps steps={exAnte} />}</Disclosure>
        </>
      )}
    </>
  );
}

export function OneDate({ analysis, rows, picked, onPick }: OneDateProps): JSX.Element {
  const inYear = (year: string): Row[] => rows.filter(({ date }) => date.startsWith(year));
  const years = useMemo(() => yearOptions(rows), [rows]);
  const year = String(yearOf(picked));
  const working = useSliced(() => workingThrough(analysis, picked), [picked]);
  const story = dateStory(analysis, picked);

  function pickYear(next: string): void {
    const dates = inYear(next).map(({ date }) => date);
    onPick(dates.find((date) => date.slice(4) === picked.date.slice(4)) ?? dates[0] ?? '');
  }

  return (
    <>
      <div class="lab-pair lab-date" onFocusIn={loadTypesetter}>
        <ChoiceField label="Year" options={years} value={year} onInput={pickYear} />
        {analysis.frequency !== 'annual' && (
          <ChoiceField
            label={analysis.frequency === 'monthly' ? 'Month' : 'Quarter'}
            options={inYear(year).map(({ date }) => ({
              value: date,
              label: formatPeriod(date).replace(year, '').trim(),
            }))}
            value={picked.date}
            onInput={onPick}
          />
        )}
      </div>
      <p class="lab-story">{story}</p>
      {working.result}
      <Announcer text={story} />
    </>
  );
}
