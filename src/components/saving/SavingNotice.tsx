import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isSaving } from '../../lib/storage/area.ts';
import { retryUnsaved } from '../../lib/storage/retry.ts';
import { hasUnreportedSetAside, markSetAsideReported } from '../../lib/storage/set-aside.ts';
import { useRootClass } from '../ui/use-root-class.ts';
import { downloadBackup, downloadSetAside } from './downloads.ts';
import './saving.css';
import { isSetAsideKey, useStored } from './use-stored.ts';

/** For when the button that had the focus is about to go. */
function focusPage(): void {
  const main = document.querySelector('main');
  main?.setAttribute('tabindex', '-1');
  main?.focus({ preventScroll: true });
}

function NotSaving(): JSX.Element {
  const [pinned, setPinned] = useState(true);
  const [failedAgain, setFailedAgain] = useState(false);
  useRootClass('has-pinned-notice', pinned);
  return (
    <div class={`notice error saving-notice no-print ${pinned ? 'pinned' : ''}`}>
      <p role="alert">
        <strong>{failedAgain ? 'Still not saving.' : 'Not saving.'}</strong> This browser’s storage is full or
        blocked. Download a backup before you leave this page.
      </p>
      <div class="actions">
        <button type="button" onClick={downloadBackup}>
          Download backup
        </button>
        <button
          type="button"
          class="quiet"
          onClick={() => (retryUnsaved() ? focusPage() : setFailedAgain(true))}
        >
          Retry
        </button>
        <button type="button" class="quiet" onClick={() => setPinned(!pinned)}>
          {pinned ? 'Unpin' : 'Pin'}
        </button>
      </div>
    </div>
  );
}

function SetAside(): JSX.Element {
  function dismiss(): void {
    focusPage();
    markSetAsideReported();
  }
  return (
    <div class="notice saving-notice no-print">
      <p role="alert">
        <strong>Some saved work has been set aside.</strong> It is damaged, or from a newer version of this
        site. Nothing will overwrite it.
      </p>
      <div class="actions">
        <button type="button" onClick={downloadSetAside}>
          Download it
        </button>
        <button type="button" class="quiet" onClick={dismiss}>
          Dismiss
        </button>
      </div>
    </div>
  );
}

export function SavingNotice(): JSX.Element {
  const saving = useStored(isSaving, () => true);
  const setAside = useStored(hasUnreportedSetAside, isSetAsideKey);
  return (
    <>
      {saving === false && <NotSaving />}
      {setAside && <SetAside />}
    </>
  );
}
