import type { Locator, Page } from '@playwright/test';
import { LESSONS } from '../e2e/support/site.ts';
import { expect, open, test } from '../e2e/support/test.ts';
import { expectQuickInputs, slowDown } from './input-timing.ts';

test.use({ viewport: { width: 390, height: 844 } });

/** Times the widget's first slider or number. */
async function timeInputs(page: Page, widget: Locator) {
  const slider = widget.getByRole('slider').first();
  const slides = (await slider.count()) > 0;
  const control = slides ? slider : widget.locator('.number-box input, select').first();
  const typed = !slides && (await control.evaluate((element) => element.tagName)) === 'INPUT';
  await control.focus();
  await page.waitForLoadState('networkidle');
  await page.waitForTimeout(1000);
  await page.keyboard.press(typed ? 'End' : 'Home');

  const [up, down] = slides ? ['ArrowRight', 'ArrowLeft'] : ['ArrowDown', 'ArrowUp'];
  const keys = typed ? ['5', 'Backspace'] : [up, up, up, up, down, down, down, down];
  await expectQuickInputs((await widget.getAttribute('data-widget'))!, control, keys);
}

// No code of ours runs here, so this shows how much of the budget the browser and the machine take.
test('input to paint on a bare page', async ({ page }) => {
  await page.setContent(`
    <p data-widget="bare slider"><input type="range" oninput="this.nextSibling.value = this.value"><output></output>`);
  await slowDown(page);
  await timeInputs(page, page.locator('p'));
});

for (const path of [...LESSONS.map((lesson) => `/lessons/${lesson}/`), '/calculator/', '/data/']) {
  test(`input to paint on ${path}`, async ({ page }) => {
    await open(page, path);
    await slowDown(page);
    for (const widget of await page.locator('[data-widget]').all()) await timeInputs(page, widget);
  });
}

for (const lesson of LESSONS) {
  test(`layout shift on ${lesson}`, async ({ page }) => {
    const session = await slowDown(page);
    // A slow 4G line, with the fonts held back until the text has been drawn without them.
    await session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 150,
      downloadThroughput: 200_000,
      uploadThroughput: 90_000,
    });
    await page.route('**/*.woff2', async (route) => {
      await page.waitForFunction(() => performance.getEntriesByType('paint').length > 0);
      await route.continue();
    });
    await open(page, `/lessons/${lesson}/`);
    const shift = await page.evaluate(async () => {
      let total = 0;
      new PerformanceObserver((list) => list.getEntries().forEach((entry) => (total += entry.value))).observe(
        { type: 'layout-shift', buffered: true },
      );
      for (let top = 0; top < document.body.scrollHeight; top += innerHeight) {
        scrollTo(0, top);
        await new Promise((resolve) => setTimeout(resolve, 150));
      }
      return total;
    });
    console.log(`${lesson}: layout shift ${shift.toFixed(4)}`);
    expect(shift).toBeLessThan(0.02);
  });
}
