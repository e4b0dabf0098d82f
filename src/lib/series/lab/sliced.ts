/** Long work as a generator that yields wherever it can be paused, so that a page can answer its reader meanwhile. */
export type Sliced<Result> = Generator<void, Result, void>;

/** Runs the work with no pause. */
export function finish<Result>(work: Sliced<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

export function* mapSliced<Item, Result>(
  items: Iterable<Item>,
  change: (item: Item) => Result,
): Sliced<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(change(item));
    yield;
  }
  return results;
}
