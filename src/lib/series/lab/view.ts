/** Everything that the reader has chosen, as text: what the notebook saves. Its names are public, so rename none. */
import { analysing, type Analysis, type Row } from './analysis.ts';
import { QUOTINGS, unpackSeries, type LabSeries } from './lab-series.ts';
import { finish, type Sliced } from './sliced.ts';
import { yearOf } from './statistics.ts';
import type { Term } from './terms.ts';

export type Slot = 'rate' | 'prices' | 'expected';

export interface Offer {
  id: string;
  name: string;
  packed: string;
}

/** The bundled series on offer for each slot. */
export type Shelf = Record<Slot, Offer[]>;

/** A slot's value where it holds the reader's own series, which is then in `<slot>File`. */
export const OWN = 'file';

/** An empty value means whatever suits the series. */
export const OPENING_VIEW = {
  rate: 'gs1',
  prices: 'cpiaucns',
  expected: 'none',
  rateFile: '',
  pricesFile: '',
  expectedFile: '',
  term: '',
  quoting: '',
  from: '',
  to: '',
  date: '',
  averageYears: '10',
  against: 'pastInflation',
};

export type View = typeof OPENING_VIEW;

export function viewFrom(texts: Record<string, string> = {}): View {
  const entries = Object.entries(OPENING_VIEW).map(([name, opening]) => [name, texts[name] ?? opening]);
  return Object.fromEntries(entries) as View;
}

/** A new rate brings its own term, and a new file its own years. */
export function choosing(slot: Slot, id: string, packed?: string): Partial<View> {
  return {
    [slot]: id,
    ...(slot === 'rate' && { term: '', quoting: '' }),
    ...(packed && { [`${slot}File`]: packed }),
    ...(packed && slot !== 'expected' && { from: '', to: '', date: '' }),
  };
}

/** Without the reader's series that are not in use. */
export function trimmed(view: View): View {
  const keep = (slot: Slot): string => (view[slot] === OWN ? view[`${slot}File`] : '');
  return { ...view, rateFile: keep('rate'), pricesFile: keep('prices'), expectedFile: keep('expected') };
}

const unpacked = new WeakMap<Offer, LabSeries | undefined>();

function unpackOnce(offer: Offer): LabSeries | undefined {
  if (!unpacked.has(offer)) unpacked.set(offer, unpackSeries(offer.packed));
  return unpacked.get(offer);
}

function* seriesIn(view: View, slot: Slot, shelf: Shelf): Sliced<LabSeries> {
  const offer = shelf[slot].find(({ id }) => id === view[slot]);
  const series = view[slot] === OWN ? unpackSeries(view[`${slot}File`]) : offer && unpackOnce(offer);
  if (!series)
    throw new RangeError(
      'A series in this view is damaged or unknown. Choose another, or load its file again.',
    );
  yield;
  return series;
}

function termFrom(text: string): Term | undefined {
  return text === 'period' || text === 'rolled' ? text : Number(text) || undefined;
}

/** The analysis, or why there is none. */
export function analyseView(view: View, shelf: Shelf): Analysis | string {
  return finish(analysingView(view, shelf));
}

export function* analysingView(view: View, shelf: Shelf): Sliced<Analysis | string> {
  try {
    const chosen = (slot: Slot): Sliced<LabSeries> => seriesIn(view, slot, shelf);
    return yield* analysing({
      rate: yield* chosen('rate'),
      prices: yield* chosen('prices'),
      expected:
        view.expected === 'none' ? undefined : view.expected === 'past' ? 'past' : yield* chosen('expected'),
      term: termFrom(view.term),
      quoting: QUOTINGS.find((quoting) => quoting === view.quoting),
    });
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}

/** All of them, where the years chosen for other series hold none of these. */
export function rowsInView({ rows }: Analysis, { from, to }: Pick<View, 'from' | 'to'>): Row[] {
  const within = rows.filter((row) => yearOf(row) >= Number(from) && yearOf(row) <= (Number(to) || Infinity));
  return within.length > 0 ? within : rows;
}

/** Until one is picked, the latest date that has a result. */
export function pickedRow(rows: readonly Row[], date: string): Row {
  return (rows.find((row) => row.date === date) ?? rows.findLast(({ real }) => real) ?? rows.at(-1)) as Row;
}
