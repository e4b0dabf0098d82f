import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { finish } from '../../lib/series/lab/sliced.ts';
import {
  choosing,
  OPENING_VIEW,
  OWN,
  trimmed,
  viewFrom,
  type Shelf,
  type Slot,
  type View,
} from '../../lib/series/lab/view.ts';
import { Announcer } from '../ui/Announcer.tsx';
import { ChoiceField } from '../ui/ChoiceField.tsx';
import { postponeTypesetting } from '../ui/typesetter.ts';
import type { Fields, Texts } from '../widgets/frame/fields.ts';
import { SaveToNotebook } from '../widgets/frame/KeepActions.tsx';
import type { WidgetProps } from '../widgets/frame/WidgetFrame.tsx';
import { QUOTING_CHOICE, slotChoice, termChoice } from './choices.ts';
import { ASKED, finding, type Findings, type Outcome } from './findings.ts';
import { OwnFiles } from './OwnFiles.tsx';
import { Results, viewTitle } from './Results.tsx';
import { useLeaving } from './use-leaving.ts';
import { useSliced } from './use-sliced.ts';
import './data-lab.css';

const SLOTS: Slot[] = ['rate', 'prices', 'expected'];

export interface DataLabProps extends WidgetProps {
  data: Shelf;
  /** Values to switch to once the page has loaded. */
  restore?: () => Texts | undefined;
}

export function DataLab({
  data: shelf,
  initial,
  host = 'page',
  onChange,
  restore,
}: DataLabProps): JSX.Element {
  const [view, setView] = useState(() => viewFrom(initial));
  const isReaderChange = useRef(false);
  function set(changes: Partial<View>): void {
    isReaderChange.current = true;
    postponeTypesetting();
    setView((now) => ({ ...now, ...changes }));
  }

  const { rate, prices, rateFile, pricesFile, expectedFile } = view;
  const files = [rateFile, pricesFile, expectedFile];
  const { result: outcome, behind } = useSliced<Outcome>(
    (last) => finding(view, shelf, last),
    ASKED.map((name) => view[name]),
  );
  const { findings, problem = '' } = outcome;
  const summary = findings?.summary;
  const slots = useMemo(() => SLOTS.map((slot) => [slot, slotChoice(slot, view, shelf)] as const), files);
  const fieldsOf = (found?: Findings): Fields => ({
    ...Object.fromEntries(slots),
    ...(found && { term: termChoice(found.analysis) }),
    quoting: QUOTING_CHOICE,
  });
  // Values and their summary are only ever saved together.
  const shown = behind ? outcome.view : view;
  const kept = useMemo(() => trimmed(shown), [shown]);

  useLayoutEffect(() => {
    const restored = restore?.();
    if (restored) setView(viewFrom(restored));
  }, []);
  const report = (found?: Findings): void => onChange?.(view, found?.summary, fieldsOf(found));
  useLayoutEffect(() => {
    if (isReaderChange.current && !behind) report(findings);
  }, [view, behind]);
  useLeaving(() => {
    if (isReaderChange.current && behind) report(finish(finding(view, shelf, outcome)).findings);
  });

  const reset = (): void => set({ ...OPENING_VIEW, rateFile, pricesFile, expectedFile, ...initial });
  return (
    <div class="lab" aria-busy={behind} data-widget="data-lab">
      {host !== 'notebook' && <h2 class="visually-hidden">Series</h2>}
      <div class="lab-series">
        <div class="lab-fields">
          {slots.map(([slot, choice]) => (
            <ChoiceField
              key={slot}
              {...choice}
              value={view[slot]}
              onInput={(id) => set(choosing(slot, id))}
            />
          ))}
        </div>
        <div class="needs-script">
          <OwnFiles
            takesDrops={host === 'page'}
            resultHref={host === 'page' ? '#result' : undefined}
            onUse={(slot, packed) => set(choosing(slot, OWN, packed))}
          />
        </div>
      </div>
      {host === 'page' && <div id="result" />}
      {(rate === OWN) !== (prices === OWN) && (
        <p class="notice small">
          The {rate === OWN ? 'prices are' : 'interest rate is'} still the bundled US series. For another
          country, open a file for {rate === OWN ? 'its prices' : 'its interest rate'} too.
        </p>
      )}
      {findings ? (
        <Results findings={findings} view={view} set={set} compact={host !== 'page'}>
          {host === 'page' && (
            <SaveToNotebook
              widget="data-lab"
              title={viewTitle(findings.analysis)}
              values={kept}
              fields={fieldsOf(findings)}
              summary={summary}
            />
          )}
          <button type="button" class="quiet" onClick={reset}>
            Reset
          </button>
        </Results>
      ) : (
        <p class="notice error lab-problem">{problem}</p>
      )}
      <Announcer text={summary ?? problem} />
    </div>
  );
}
