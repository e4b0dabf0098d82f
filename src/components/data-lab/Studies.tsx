import type { ComponentChildren, JSX } from 'preact';
import { pickedRow, type View } from '../../lib/series/lab/view.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { passageHref } from '../ui/links.ts';
import { Averages } from './Averages.tsx';
import type { Findings } from './findings.ts';
import { OneDate } from './OneDate.tsx';
import { RateAgainstInflation } from './RateAgainstInflation.tsx';

interface StudiesProps {
  findings: Findings;
  view: Pick<View, 'date' | 'averageYears' | 'against'>;
  set: (changes: Partial<View>) => void;
  /** Within another page, each part folds away. */
  compact: boolean;
}

function Part({
  title,
  compact,
  children,
}: {
  title: string;
  compact: boolean;
  children: ComponentChildren;
}): JSX.Element {
  if (compact) return <Disclosure label={title}>{() => children}</Disclosure>;
  return (
    <section>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** The closer looks that follow the charts over time. */
export function Studies({ findings: { analysis, rows }, view, set, compact }: StudiesProps): JSX.Element {
  return (
    <>
      <Part title="One date, step by step" compact={compact}>
        <p>Pick a date here, or on either chart.</p>
        <OneDate
          analysis={analysis}
          rows={rows}
          picked={pickedRow(rows, view.date)}
          onPick={(date) => set({ date })}
        />
      </Part>
      <Part title="Averages by period" compact={compact}>
        <Averages
          analysis={analysis}
          rows={rows}
          years={view.averageYears}
          onYears={(averageYears) => set({ averageYears })}
        />
      </Part>
      <Part title="Does the rate follow inflation?" compact={compact}>
        <p>
          If <a href={passageHref('fisher-effect')}>the Fisher effect</a> were complete, and this inflation
          were what people expected, the dots would lie along a line with a slope of 1. A fitted line
          describes these years. It does not show what caused what.
        </p>
        <RateAgainstInflation
          analysis={analysis}
          rows={rows}
          against={view.against}
          onAgainst={(against) => set({ against })}
        />
      </Part>
    </>
  );
}
