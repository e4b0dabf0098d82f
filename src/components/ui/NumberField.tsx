import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Role } from '../../lib/worked/tex.ts';
import { useEarlyInput } from './use-early-input.ts';

export interface NumberFieldProps {
  label: string;
  value: string;
  onInput: (text: string) => void;
  /** Colours the label and slider. */
  role?: Role;
  /** Shown after the label, in italics: "π". */
  symbol?: string;
  prefix?: string;
  suffix?: string;
  /** How the text was read, where that is not obvious. */
  echo?: string;
  error?: string;
  /** Ids of further text that describes the field. */
  describedBy?: string;
  /** For a field in a table, whose headings already say what it is. */
  hideLabel?: boolean;
  /** A slider. */
  children?: ComponentChildren;
}

/** The site's one number field. It is a text input, since phones' decimal keypads lack a minus. */
export function NumberField(props: NumberFieldProps): JSX.Element {
  const { label, value, onInput, role, symbol, prefix, suffix, echo, error, describedBy, hideLabel } = props;
  const id = useId();
  const input = useEarlyInput<HTMLInputElement>(value, onInput);
  return (
    <div class={`field number-field ${role ? `tone-${role}` : ''}`}>
      <label for={id} class={hideLabel ? 'visually-hidden' : undefined} data-symbol={symbol}>
        {label}
      </label>
      <span class="number-box">
        {prefix && <span id={`${id}-unit`}>{prefix}</span>}
        <span class="number-entry">
          <input
            ref={input}
            id={id}
            type="text"
            value={value}
            onInput={(event) => onInput(event.currentTarget.value)}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-invalid={Boolean(error)}
            aria-describedby={[(prefix || suffix) && `${id}-unit`, `${id}-note`, describedBy]
              .filter(Boolean)
              .join(' ')}
          />
        </span>
        {suffix && <span id={prefix ? undefined : `${id}-unit`}>{suffix}</span>}
      </span>
      {props.children}
      <span id={`${id}-note`} class={error ? 'field-note error' : 'field-note'}>
        {error ?? echo}
      </span>
    </div>
  );
}
