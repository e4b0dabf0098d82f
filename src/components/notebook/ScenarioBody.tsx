import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Scenario } from '../../lib/notebook/cells.ts';
import { adjustScenario } from '../../lib/notebook/editing.ts';
import { LiveWidget } from '../widgets/LiveWidget.tsx';
import { describeInputs } from './keep-scenario.ts';

interface ScenarioProps {
  id: string;
  scenario: Scenario;
}

/** A widget keeps its own values, so it starts afresh when they change anywhere else, as in another tab. */
function Live({ id, scenario: { widget, values } }: ScenarioProps): JSX.Element {
  const stored = JSON.stringify(values);
  const widgetState = useRef({ holds: stored, starts: 0 });
  const state = widgetState.current;
  if (state.holds !== stored) Object.assign(state, { holds: stored, starts: state.starts + 1 });

  const { starts } = state;
  return useMemo(
    () => (
      <LiveWidget
        key={starts}
        id={widget}
        host="notebook"
        initial={values}
        onChange={(changed, summary = '', fields) => {
          // A widget may report as it is replaced, which must not undo what replaced it.
          if (starts !== state.starts) return;
          state.holds = JSON.stringify(changed);
          adjustScenario(id, { values: changed, summary, inputs: describeInputs(changed, fields) });
        }}
      />
    ),
    [starts],
  );
}

export function ScenarioBody({ live, ...props }: ScenarioProps & { live: boolean }): JSX.Element {
  const { inputs = [], summary } = props.scenario;
  return (
    <>
      {live ? <Live {...props} /> : <p>{summary || 'These values give no result. Open it to see why.'}</p>}
      {inputs.length > 0 && (
        <ul class={live ? 'scenario-inputs on-paper small' : 'scenario-inputs small'}>
          {inputs.map((input) => (
            <li>{input}</li>
          ))}
        </ul>
      )}
    </>
  );
}
