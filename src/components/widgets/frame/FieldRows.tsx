import type { ComponentChildren, JSX } from 'preact';
import './field-rows.css';

export interface FieldRowsProps {
  /** Each with its width as a CSS grid track. */
  columns: { heading: string; width: string }[];
  /** Cells in reading order. Each field hides a full label of its own, so the headings are for the eye only. */
  children: ComponentChildren;
}

/** The same few fields for each of several things, as rows under shared headings. */
export function FieldRows({ columns, children }: FieldRowsProps): JSX.Element {
  return (
    <div class="field-rows" style={{ gridTemplateColumns: columns.map(({ width }) => width).join(' ') }}>
      {columns.map(({ heading }) => (
        <span class="field-rows-heading" aria-hidden="true">
          {/* An empty string is written again at every render, which would lay out all the rows. */}
          {heading || null}
        </span>
      ))}
      {children}
    </div>
  );
}
