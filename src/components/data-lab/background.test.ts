import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { inBackground } from './background.ts';

let steps: string[];

/** Each step takes longer than a slice. */
function* work(name: string, during?: (step: number) => void) {
  for (const step of [1, 2]) {
    steps.push(`${name}${step}`);
    during?.(step);
    vi.advanceTimersByTime(10);
    yield;
  }
  return name;
}

const resultOf = (job: ReturnType<typeof work>) => new Promise((resolve) => inBackground(job, resolve));

beforeEach(() => {
  steps = [];
  vi.stubGlobal('document', { hidden: true });
  vi.useFakeTimers({ toFake: ['performance'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('starts nothing until the caller has returned, then runs the newest work first', async () => {
  const results = [resultOf(work('a')), resultOf(work('b'))];
  expect(steps).toEqual([]);
  expect(await Promise.all(results)).toEqual(['a', 'b']);
  expect(steps).toEqual(['b1', 'b2', 'a1', 'a2']);
});

it('lets newer work in between slices, and then goes on', async () => {
  await resultOf(work('a', (step) => step === 1 && queueMicrotask(() => void resultOf(work('b')))));
  expect(steps).toEqual(['a1', 'b1', 'b2', 'a2']);
});

it('neither finishes nor delivers work that is dropped', async () => {
  const older = resultOf(work('a'));
  const deliver = vi.fn();
  const drop: () => void = inBackground(
    work('b', () => queueMicrotask(drop)),
    deliver,
  );
  await older;
  expect(steps).toEqual(['b1', 'a1', 'a2']);
  expect(deliver).not.toHaveBeenCalled();
});
