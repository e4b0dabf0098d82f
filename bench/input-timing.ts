import type { Locator, Page } from '@playwright/test';
import { expect } from '../e2e/support/test.ts';

const SLOWDOWN = 4;
const INPUTS = 100;
/** Quick bursts, between pauses of different lengths so that some inputs land on the work that a pause starts. */
const GAPS_MS = [200, 300, 400, 500].flatMap((pause) => [...Array(6).fill(100), pause]);
const WIDGET_BUDGET_MS = 50;

export async function slowDown(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  return session;
}

/** Presses `keys` in turn on the focused `control`, timing each from the press to the end of the next frame. */
export async function expectQuickInputs(
  name: string,
  control: Locator,
  keys: string[],
  budgetMs = WIDGET_BUDGET_MS,
) {
  const page = control.page();
  const times = await control.evaluateHandle((element) => {
    const all: number[] = [];
    let pressed = 0;
    element.addEventListener('keydown', (event) => (pressed = event.timeStamp));
    // Made once, since making one takes long enough to show in the times.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: start }) => all.push(performance.now() - start);
    const timeFrame = () => {
      const start = pressed;
      requestAnimationFrame(() => port2.postMessage(start));
    };
    // Ahead of the page's own listeners, so that work put off until after the frame is not counted in it.
    element.addEventListener('input', timeFrame, { capture: true });
    return all;
  });
  for (let press = 0; press < INPUTS; press += 1) {
    await page.waitForTimeout(GAPS_MS[press % GAPS_MS.length]);
    await page.keyboard.press(keys[press % keys.length]);
  }
  await page.waitForTimeout(500);
  const sorted = (await times.jsonValue()).sort((a, b) => a - b);
  expect(sorted.length).toBeGreaterThanOrEqual(INPUTS / 4);
  const [median, p95] = [sorted[sorted.length >> 1], sorted[Math.ceil(sorted.length * 0.95) - 1]];
  console.log(`${name}: median ${median.toFixed(0)} ms, 95th percentile ${p95.toFixed(0)} ms`);
  expect.soft(p95, name).toBeLessThanOrEqual(budgetMs);
}
