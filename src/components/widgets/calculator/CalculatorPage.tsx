import type { JSX } from 'preact';
import { readQuery, writeQuery } from '../../ui/address.ts';
import { fromQuery, toQuery } from './address.ts';
import Calculator from './Widget.tsx';

/** The calculator, with its state in the page's address. */
export function CalculatorPage(): JSX.Element {
  return (
    <Calculator restore={() => fromQuery(readQuery())} onChange={(texts) => writeQuery(toQuery(texts))} />
  );
}
