/** Runs long work in slices between inputs: one job at a time, the newest first, with a paint before and after each. */
import type { Sliced } from '../../lib/series/lab/sliced.ts';
import { afterPaint } from '../ui/after-paint.ts';

const SLICE_MS = 3;

/** Each runs one slice of its work. */
let jobs: (() => void)[] = [];
let paintIsDue = false;
let isDraining = false;

/** A timer would wait 4 ms each time, and a second in a hidden tab. */
function nextTask({ port1, port2 }: MessageChannel): Promise<unknown> {
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

async function drain(): Promise<void> {
  isDraining = true;
  const channel = new MessageChannel();
  try {
    while (jobs.length > 0) {
      if (paintIsDue) {
        paintIsDue = false;
        await afterPaint();
      }
      await nextTask(channel);
      if (!paintIsDue) jobs.at(-1)?.();
    }
  } finally {
    channel.port1.close();
    isDraining = false;
    // Work that throws does not hold up the rest.
    if (jobs.length > 0) void drain();
  }
}

/** Returns a function that drops the work. */
export function inBackground<Result>(work: Sliced<Result>, deliver: (result: Result) => void): () => void {
  const drop = (): void => void (jobs = jobs.filter((job) => job !== runSlice));
  function runSlice(): void {
    const deadline = performance.now() + SLICE_MS;
    // Off the list while it runs, so that work which throws is not tried again.
    drop();
    let step = work.next();
    while (!step.done && performance.now() < deadline) step = work.next();
    if (!step.done) return void jobs.push(runSlice);
    paintIsDue = true;
    deliver(step.value);
  }
  jobs.push(runSlice);
  paintIsDue = true;
  if (!isDraining) void drain();
  return drop;
}
