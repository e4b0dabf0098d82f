import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Step } from '../../../lib/worked/derive.ts';
import { Steps } from '../../ui/Steps.tsx';
import { useAfterPaint } from '../../ui/use-after-paint.ts';

export interface ParticularsProps {
  details?: ComponentChildren;
  steps?: Step[] | (() => Step[]);
  open: boolean;
}

function Working({ steps, open }: Required<Omit<ParticularsProps, 'details'>>): JSX.Element {
  return (
    <details class="disclosure working" open={open}>
      <summary>The working</summary>
      <Steps steps={Array.isArray(steps) ? steps : steps()} />
    </details>
  );
}

/** What stands under a widget's summary. It is drawn a frame later, so that the picture keeps up with the control. */
export function Particulars({ details, steps, open }: ParticularsProps): JSX.Element {
  return useAfterPaint(
    useMemo(
      () => (
        <>
          {details}
          {steps && <Working steps={steps} open={open} />}
        </>
      ),
      [details, steps, open],
    ),
  );
}
