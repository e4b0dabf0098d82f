import type { JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { useEarlyInput } from './use-early-input.ts';

export interface ChoiceFieldProps {
  label: string;
  options: readonly { value: string; label: string }[];
  value: string;
  onInput: (value: string) => void;
  /** A row of radio buttons, for two or three short options. Otherwise a list that drops down. */
  buttons?: boolean;
  hideLabel?: boolean;
  error?: string;
}

function Buttons({ label, options, value, onInput, hideLabel, error }: ChoiceFieldProps): JSX.Element {
  const id = useId();
  return (
    <fieldset class="field choice-field" aria-describedby={`${id}-note`}>
      <legend class={hideLabel ? 'visually-hidden' : undefined}>{label}</legend>
      <div class="segments">
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={id}
              autocomplete="off"
              checked={option.value === value}
              onChange={() => onInput(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
      <span id={`${id}-note`} class="field-note error">
        {error}
      </span>
    </fieldset>
  );
}

function List({ label, options, value, onInput, hideLabel, error }: ChoiceFieldProps): JSX.Element {
  const id = useId();
  const select = useEarlyInput<HTMLSelectElement>(value, onInput);
  const items = useMemo(
    () =>
      options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      )),
    [options],
  );
  return (
    <div class="field choice-field">
      <label for={id} class={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <select
        ref={select}
        id={id}
        value={value}
        autocomplete="off"
        aria-invalid={Boolean(error)}
        aria-describedby={`${id}-note`}
        // The page is laid out between `input` and `change`, so waiting for the second would do it twice.
        onInput={(event) => onInput(event.currentTarget.value)}
      >
        {!options.some((option) => option.value === value) && <option value={value}>{value}</option>}
        {items}
      </select>
      <span id={`${id}-note`} class="field-note error">
        {error}
      </span>
    </div>
  );
}

export function ChoiceField(props: ChoiceFieldProps): JSX.Element {
  return props.buttons ? <Buttons {...props} /> : <List {...props} />;
}
