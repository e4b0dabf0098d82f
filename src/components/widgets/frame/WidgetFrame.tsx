import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Announcer } from '../../ui/Announcer.tsx';
import { loadTypesetter, postponeTypesetting } from '../../ui/typesetter.ts';
import { Control } from './Control.tsx';
import { evaluate } from './evaluate.ts';
import {
  applies,
  checkNames,
  checkPreset,
  startingTexts,
  type Fields,
  type Inputs,
  type Texts,
} from './fields.ts';
import { KeepActions } from './KeepActions.tsx';
import { Particulars, type ParticularsProps } from './Particulars.tsx';
import { Summary } from './Summary.tsx';

/** What every `Widget.tsx` takes, from a lesson, the notebook or an embed. */
export interface WidgetProps {
  /** Overrides fields' initial values. */
  initial?: Texts;
  /** In the notebook or an embed, the widget does not offer to go there. */
  host?: 'page' | 'notebook' | 'embed';
  /** After each change by the reader. `summary` is absent while there is no result. */
  onChange?: (values: Texts, summary?: string, fields?: Fields) => void;
}

export interface Output {
  picture: ComponentChildren;
  /** One or two plain sentences on what the result means. It is announced, and saved to the notebook. */
  summary: string;
  /** Given as a function, they are worked out after the picture is drawn. */
  steps?: ParticularsProps['steps'];
  /** Anything that goes between the summary and the steps, such as a table. */
  details?: ComponentChildren;
}

export interface Preset {
  label: string;
  values: Texts;
}

export interface Controller<Name> {
  texts: Texts;
  set: (changes: Texts) => void;
  /** Draws one field's control. */
  control: (name: Name) => ComponentChildren;
}

export interface WidgetFrameProps<Declaration extends Fields> extends WidgetProps {
  /** The name of the widget's folder. */
  id: string;
  title: string;
  fields: Declaration;
  presets?: Preset[];
  /** Lays the controls out by hand. By default they stand in order. */
  controls?: (controller: Controller<keyof Declaration & string>) => ComponentChildren;
  /** Values to switch to once the page has loaded, such as those in its address. */
  restore?: () => Texts;
  children: (inputs: Inputs<Declaration>, controller: Omit<Controller<never>, 'control'>) => Output;
}

export function WidgetFrame<const Declaration extends Fields>(
  props: WidgetFrameProps<Declaration>,
): JSX.Element {
  const { id, title, fields, presets, initial, host = 'page', onChange, children } = props;
  if (import.meta.env.SSR) {
    checkNames(fields, initial);
    presets?.forEach(({ label, values }) => checkPreset(fields, label, { ...initial, ...values }));
  }
  const titleId = useId();
  const [texts, setTexts] = useState(() => startingTexts(fields, initial));
  const isReaderChange = useRef(false);

  const controller: Controller<string> = {
    texts,
    set: (changes) => {
      isReaderChange.current = true;
      postponeTypesetting();
      setTexts((current) => ({ ...current, ...changes }));
    },
    control: (name) => {
      const field = fields[name];
      if (!field || !applies(field, texts)) return null;
      const onInput = (text: string): void => controller.set({ [name]: text });
      return (
        <Control key={name} field={field} value={texts[name] ?? ''} error={errors[name]} onInput={onInput} />
      );
    },
  };
  const { result, errors, problem } = evaluate(fields, texts, (inputs) => children(inputs, controller));

  // The last output keeps its place, unseen, so that the controls do not jump while a field is retyped.
  const lastResult = useRef(result);
  const output = (lastResult.current = result ?? lastResult.current);
  const outputClass = result ? '' : 'withdrawn';

  useLayoutEffect(() => {
    const restored = props.restore?.();
    if (restored) setTexts((current) => startingTexts(fields, { ...current, ...restored }));
  }, []);
  useLayoutEffect(() => {
    if (isReaderChange.current) onChange?.(texts, result?.summary, fields);
  }, [texts]);

  const prepare = output?.steps && loadTypesetter;
  return (
    <figure class={`widget widget-${id}`} data-widget={id} aria-labelledby={titleId}>
      <figcaption id={titleId} class="widget-title">
        {title}
      </figcaption>
      <div class="widget-picture">
        <div class={outputClass}>{output?.picture}</div>
        {problem && <p class="widget-problem">{problem}</p>}
      </div>
      {/* At each key, autofill reads every field of the form, or else of the page. A dialog form submits nowhere. */}
      <form method="dialog" class="widget-controls" onFocusIn={prepare} onPointerDown={prepare}>
        {props.controls?.(controller) ?? Object.keys(fields).map(controller.control)}
        {presets && (
          <div class="actions presets needs-script" role="group" aria-label="Examples">
            {presets.map(({ label, values }) => (
              <button
                type="button"
                onClick={() => controller.set(startingTexts(fields, { ...initial, ...values }))}
              >
                {label}
              </button>
            ))}
          </div>
        )}
      </form>
      <div class={`widget-results ${outputClass}`}>
        <Summary text={output?.summary ?? ''} />
        <Particulars details={output?.details} steps={output?.steps} open={host !== 'notebook'} />
      </div>
      <div class="actions widget-actions needs-script">
        <button type="button" class="quiet" onClick={() => controller.set(startingTexts(fields, initial))}>
          Reset
        </button>
        {host === 'page' && (
          <KeepActions widget={id} title={title} values={texts} fields={fields} summary={result?.summary} />
        )}
      </div>
      <Announcer text={result?.summary ?? problem ?? ''} />
    </figure>
  );
}
