import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { finish, type Sliced } from '../../lib/series/lab/sliced.ts';
import { inBackground } from './background.ts';

/**
 * Like `useMemo`, but after the first time the work is done in the background, and a newer change drops it.
 * Until it ends, the last result stands and `behind` is true.
 */
export function useSliced<Result>(
  start: (last?: Result) => Sliced<Result>,
  inputs: unknown[],
): { result: Result; behind: boolean } {
  const request = useMemo(() => ({}), inputs);
  const [latest, setLatest] = useState(() => ({ request, result: finish(start()) }));
  const behind = latest.request !== request;
  useLayoutEffect(
    () =>
      behind ? inBackground(start(latest.result), (result) => setLatest({ request, result })) : undefined,
    [request],
  );
  return { result: latest.result, behind };
}

/** `value`, a frame or more later: it waits for any newer work in the background. */
export function useLater<Value>(value: Value): Value {
  return useSliced(
    function* (): Sliced<Value> {
      yield;
      return value;
    },
    [value],
  ).result;
}
