import { writeFileSync } from 'node:fs';
import { expect, test, type Browser } from '@playwright/test';
import { median } from 'd3-array';
import { open } from '../e2e/support/test.ts';
import { slowDown } from './input-timing.ts';

const RUNS = 3;
const DAY_IN_MS = 86_400_000;

/** Working days up to the end of 2022, in FRED's layout. Too many for the calendar are every day instead. */
function writeDays(count: number) {
  const rows: string[] = [];
  for (let time = Date.UTC(2022, 11, 30); rows.length < count; time -= DAY_IN_MS) {
    const date = new Date(time);
    if (count < 100_000 && date.getUTCDay() % 6 === 0) continue;
    const value = rows.length % 29 === 5 ? '.' : (5 + 3 * Math.sin(rows.length / 900)).toFixed(2);
    rows.push(`${date.toISOString().slice(0, 10)},${value}`);
  }
  return write(`days-${count}.csv`, ['DATE,DGS10', ...rows.reverse()]);
}

/** A statistics office's whole database table, just under the size limit. */
function writeLongTable() {
  const rows = Array.from({ length: 330_000 }, (_, at) => {
    const [place, month] = [Math.floor(at / 600), at % 600];
    const date = `${1970 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}`;
    return `OFFICE:RATES(1.0),Monthly,Interest rate in percent,Place ${place},${date},${(2 + (at % 97) / 10).toFixed(2)},`;
  });
  return write('long.csv', ['DATAFLOW,freq,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG', ...rows]);
}

function write(name: string, lines: string[]) {
  const path = test.info().outputPath(name);
  writeFileSync(path, lines.join('\n'));
  return path;
}

/** Timed inside the page, from the file being chosen to the first paint of its charts. The button is pressed at once. */
async function measureOnce(browser: Browser, path: string) {
  const page = await browser.newPage();
  await open(page, '/data/');
  const watcher = await page.evaluateHandle(() => {
    const seen = { start: 0, read: 0, drawn: 0, longestPause: 0 };
    let lastFrame = 0;
    function frame() {
      const now = performance.now();
      seen.longestPause = Math.max(seen.longestPause, now - lastFrame);
      lastFrame = now;
      const use = document.querySelector<HTMLElement>('.lab-preview button[aria-disabled="false"]');
      if (!use) return requestAnimationFrame(frame);
      seen.read = now;
      use.click();
      return requestAnimationFrame(awaitCharts);
    }
    function awaitCharts() {
      // The source line comes with the second chart.
      if (document.querySelector('.lab-figure .source')?.textContent?.includes('.csv'))
        setTimeout(() => (seen.drawn = performance.now()));
      else requestAnimationFrame(awaitCharts);
    }
    const begin = () => {
      seen.start = lastFrame = performance.now();
      requestAnimationFrame(frame);
    };
    addEventListener('change', begin, { capture: true, once: true });
    return seen;
  });
  await page.getByLabel('Open a file of your own').setInputFiles(path);
  await page.waitForFunction((seen) => seen.drawn > 0, watcher, { timeout: 200_000, polling: 250 });
  const { start, read, drawn, longestPause } = await watcher.jsonValue();
  await expect(page.locator('.lab-figure .source')).toContainText('.csv');
  await expect(page.locator('.lab-summary')).toContainText('the ex-post real rate averaged');
  await page.close();
  return { readMs: read - start, readAndDrawnMs: drawn - start, longestPauseWhileReadingMs: longestPause };
}

async function measure(browser: Browser, path: string) {
  const runs: Awaited<ReturnType<typeof measureOnce>>[] = [];
  while (runs.length < RUNS) runs.push(await measureOnce(browser, path));
  const middle = (name: keyof (typeof runs)[number]) => Math.round(median(runs, (run) => run[name])!);
  return {
    readMs: middle('readMs'),
    readAndDrawnMs: middle('readAndDrawnMs'),
    longestPauseWhileReadingMs: middle('longestPauseWhileReadingMs'),
  };
}

test('reading and drawing 16,000 and 160,000 daily rows', async ({ browser }) => {
  const small = await measure(browser, writeDays(16_000));
  const large = await measure(browser, writeDays(160_000));
  const long = await measure(browser, writeLongTable());
  console.table({ '16,000 days': small, '160,000 days': large, '330,000 rows, 550 series, 24 MB': long });

  expect.soft(small.readAndDrawnMs).toBeLessThanOrEqual(1000);
  expect.soft(large.readAndDrawnMs / small.readAndDrawnMs).toBeLessThanOrEqual(10);
  expect
    .soft(Math.max(large.longestPauseWhileReadingMs, long.longestPauseWhileReadingMs))
    .toBeLessThanOrEqual(300);
});

// Input to paint covers only the lab's control, since its result is worked out in the background.
test('from a choice of series to its summary and first chart', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, '/data/');
  await slowDown(page);
  const times: number[] = [];
  for (const step of Array(5).fill([1, 1, -1, -1]).flat()) {
    await page.waitForTimeout(1500);
    const time = await page.getByLabel('Interest rate').evaluate(async (select: HTMLSelectElement, step) => {
      const summary = () => document.querySelector('.lab-summary')!.textContent;
      const [before, start] = [summary(), performance.now()];
      select.selectedIndex += step;
      for (const type of ['input', 'change']) select.dispatchEvent(new Event(type));
      do await new Promise(requestAnimationFrame);
      while (summary() === before);
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    }, step);
    times.push(time);
  }
  const slowest = Math.max(...times);
  console.log(`data lab result: median ${median(times)!.toFixed(0)} ms, slowest ${slowest.toFixed(0)} ms`);
  expect(slowest).toBeLessThanOrEqual(1000);
});
