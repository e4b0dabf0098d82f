/** A widget's controls as data, and the reading of their text. */
import { ZERO, type Decimal } from '../../../lib/numbers/decimal.ts';
import { readField } from '../../../lib/numbers/field.ts';
import type { ChoiceFieldProps } from '../../ui/ChoiceField.tsx';
import type { QuantityFieldProps } from '../../ui/QuantityField.tsx';
import type { TextFieldProps } from '../../ui/TextField.tsx';

/** What is in each control, as typed. This is what the notebook saves and an embed's address holds. */
export type Texts = Record<string, string>;

type Declared<Props> = Omit<Props, 'value' | 'onInput' | 'error'> & {
  initial: string;
  /** A field that does not apply is not shown, and reads as its initial value. */
  when?: (texts: Texts) => boolean;
};

export type QuantityDeclaration = Declared<QuantityFieldProps>;
export type Field = QuantityDeclaration | Declared<ChoiceFieldProps> | Declared<TextFieldProps>;
export type Fields = Record<string, Field>;

/** Numbers come as Decimals, with rates as fractions. An empty optional field is zero. */
export type Inputs<Declaration extends Fields> = {
  [Name in keyof Declaration]: Declaration[Name] extends { rule: unknown }
    ? Decimal
    : Declaration[Name] extends { options: readonly { value: infer Value }[] }
      ? Value
      : string;
};

export interface Reading<Declaration extends Fields> {
  /** Absent while any field has an error. */
  inputs?: Inputs<Declaration>;
  errors: Texts;
}

/** Initial values, overlaid with those of `given` that name a field. */
export function startingTexts(fields: Fields, given: Texts = {}): Texts {
  return Object.fromEntries(
    Object.entries(fields).map(([name, { initial }]) => [name, given[name] ?? initial]),
  );
}

/** For an author's values. A reader's may come from another release, so there an unknown name is passed over. */
export function checkNames(fields: Fields, given: Texts = {}, source = 'initial'): void {
  const unknown = Object.keys(given).find((name) => !(name in fields));
  if (unknown !== undefined) {
    throw new Error(
      `${source} names "${unknown}", but the widget's fields are ${Object.keys(fields).join(', ')}.`,
    );
  }
  // Neither MDX nor the build checks types.
  const unquoted = Object.keys(given).find((name) => typeof (given[name] ?? '') !== 'string');
  if (unquoted !== undefined) {
    throw new Error(`${source} must give ${unquoted} as text, in quotes: '${given[unquoted]}'.`);
  }
}

export function applies(field: Field, texts: Texts): boolean {
  return field.when?.(texts) ?? true;
}

type FieldReading = { ok: true; value: Decimal | string } | { ok: false; message: string };

function read(field: Field, text: string): FieldReading {
  if ('rule' in field) {
    return field.optional && text.trim() === '' ? { ok: true, value: ZERO } : readField(text, field.rule);
  }
  if ('options' in field && !field.options.some(({ value }) => value === text)) {
    return { ok: false, message: `“${text.slice(0, 40)}” is not one of the choices. Pick one.` };
  }
  return { ok: true, value: text };
}

const lastReadings = new WeakMap<Field, { text: string; reading: FieldReading }>();

/** An input changes one field, and the others need not be parsed again. */
function readOnce(field: Field, text: string): FieldReading {
  const last = lastReadings.get(field);
  const reading = last?.text === text ? last.reading : read(field, text);
  lastReadings.set(field, { text, reading });
  return reading;
}

export function readFields<Declaration extends Fields>(
  fields: Declaration,
  texts: Texts,
): Reading<Declaration> {
  const inputs: Record<string, Decimal | string> = {};
  const errors: Texts = {};
  for (const [name, field] of Object.entries(fields)) {
    const reading = readOnce(field, applies(field, texts) ? (texts[name] ?? '') : field.initial);
    if (reading.ok) inputs[name] = reading.value;
    else errors[name] = reading.message;
  }
  return Object.keys(errors).length > 0 ? { errors } : { inputs: inputs as Inputs<Declaration>, errors };
}

/** For an author's preset, whose slips would otherwise show only when a reader presses it. */
export function checkPreset(fields: Fields, label: string, values: Texts): void {
  const source = `the preset "${label}"`;
  checkNames(fields, values, source);
  const [fault] = Object.entries(readFields(fields, startingTexts(fields, values)).errors);
  if (fault) throw new Error(`${source} has a bad ${fault[0]}: ${fault[1]}`);
}
