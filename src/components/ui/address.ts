/** A page's state in its address. Rewriting the address costs more than a frame, so it waits for a pause in the input. */
import { object, string } from 'valibot';
import { defineTabValue } from '../../lib/storage/tab.ts';

const PAUSE_MS = 800;

/** A change that the page was left or reloaded too soon to write, and the address that it belongs to. */
const unwritten = defineTabValue({
  name: 'unwritten-query',
  version: 1,
  schema: object({ address: string(), query: string() }),
});

let waiting: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function write(): void {
  if (waiting === undefined) return;
  try {
    if (location.search !== waiting) history.replaceState(null, '', waiting);
    waiting = undefined;
    unwritten.set(undefined);
  } catch {
    // Safari refuses a burst of changes.
    writeQuery(waiting ?? '');
  }
}

function keepUnwritten(): void {
  if (waiting !== undefined) unwritten.set({ address: location.href, query: waiting });
}

function writeBeforeLink({ target }: Event): void {
  if (target instanceof Element && target.closest('a')) write();
}

/** Adds nothing to the history. */
export function writeQuery(query: string): void {
  waiting = query;
  clearTimeout(timer);
  timer = setTimeout(write, PAUSE_MS);
  addEventListener('pagehide', keepUnwritten);
  addEventListener('click', writeBeforeLink);
  // The reader may have gone to copy the address.
  addEventListener('blur', write);
}

/** The query that the page should open with. */
export function readQuery(): string {
  const left = unwritten.get();
  if (left?.address !== location.href) return location.search;
  unwritten.set(undefined);
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (arrival?.type === 'navigate') return location.search;
  writeQuery(left.query);
  return left.query;
}
