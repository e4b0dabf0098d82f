import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { listCells } from '../../lib/notebook/cells.ts';
import { href } from '../ui/links.ts';
import { useRootClass } from '../ui/use-root-class.ts';
import { CellView } from './CellView.tsx';
import { exportMarkdown, printNotebook } from './export.ts';
import './notebook.css';
import { useCommands } from './use-commands.ts';
import { useOrder } from './use-order.ts';

/** The others start folded, so that a long notebook opens quickly and can be skimmed. */
const LIVE_ON_ARRIVAL = 3;

function lastScenarios(): string[] {
  const scenarios = import.meta.env.SSR ? [] : listCells().filter(({ kind }) => kind === 'scenario');
  return scenarios.slice(-LIVE_ON_ARRIVAL).map(({ id }) => id);
}

export function Notebook(): JSX.Element {
  const order = useOrder();
  const [live] = useState(lastScenarios);
  const { commands, message, canUndo, added } = useCommands();
  useRootClass('has-undo-bar', Boolean(message));
  const isEmpty = !order?.length;

  return (
    <div class="notebook">
      <div class="actions needs-script">
        <button type="button" class="primary" onClick={() => commands.addNote()}>
          Add a note
        </button>
        <button type="button" disabled={isEmpty} onClick={printNotebook}>
          Print
        </button>
        <button type="button" disabled={isEmpty} onClick={exportMarkdown}>
          Export as Markdown
        </button>
      </div>
      <div class="cells">
        {order?.length === 0 && (
          <p class="notice">
            Nothing here yet. Press “Save to notebook” under the <a href={href('/calculator/')}>calculator</a>{' '}
            or any figure in a <a href={href('/#course')}>lesson</a>, and it will reopen here with your
            values.
          </p>
        )}
        {order?.map((id, index) => (
          <CellView
            key={id}
            id={id}
            startOpen={id === added || live.includes(id)}
            isFirst={index === 0}
            isLast={index === order.length - 1}
            commands={commands}
          />
        ))}
      </div>
      <div class={message ? 'undo-bar shown no-print' : 'undo-bar no-print'}>
        <span role="status">{message}</span>
        {canUndo && (
          <button type="button" onClick={commands.undo}>
            Undo
          </button>
        )}
      </div>
    </div>
  );
}
