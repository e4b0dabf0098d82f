/** Results inside a sentence or a table, formatted at build time from what `calc` gives. */
import type { ComponentChildren, JSX } from 'preact';
import { Decimal, type Numeric } from '../../lib/numbers/decimal.ts';
import { formatMoney, formatNumber, formatPercent } from '../../lib/numbers/format.ts';
import type { Role } from '../../lib/worked/tex.ts';
import { DataTable as TextTable, type DataTableProps } from '../ui/DataTable.tsx';

interface FigureProps {
  of?: Numeric;
  decimals?: number;
  tone?: Role;
}

function figure(name: string, format: (value: Numeric, decimals?: number) => string) {
  return ({ of, decimals, tone }: FigureProps): JSX.Element => {
    if (of === undefined) throw new Error(`<${name}> has no value. Write <${name} of={…} />.`);
    return <span class={`result ${tone ?? ''}`}>{format(of, decimals)}</span>;
  };
}

function inColour(role: Role) {
  return ({ children }: { children?: ComponentChildren }): JSX.Element => (
    <span class={role}>{children}</span>
  );
}

/** Lessons are not type-checked, and a result left as a Decimal would show as a blank cell. */
export function DataTable(props: DataTableProps): JSX.Element {
  if (props.rows.slice(0, props.rows.length).flat().some(Decimal.isDecimal)) {
    throw new Error(
      `the table "${props.caption}" holds a bare result. Write it with formatPercent, formatMoney or formatNumber.`,
    );
  }
  return <TextTable {...props} />;
}

export const Pct = figure('Pct', formatPercent);
export const Money = figure('Money', formatMoney);
export const Num = figure('Num', formatNumber);
export const Nominal = inColour('nominal');
export const Inflation = inColour('inflation');
export const Real = inColour('real');
