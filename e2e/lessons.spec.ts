import type { Locator } from '@playwright/test';
import { LESSONS, weighScripts } from './support/site.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/test.ts';

const UNTOUCHED_KB = 50;
const USED_KB = 130;

const shown = async (widget: Locator) =>
  (await widget.locator('.widget-picture').innerHTML()) +
  (await widget.locator('.widget-summary').innerText());

async function expectToChange(widget: Locator, act: () => Promise<unknown>) {
  const before = await shown(widget);
  await act();
  await expect.poll(() => shown(widget)).not.toBe(before);
}

/** Moves the widget's first control by keyboard, then by pointer. */
async function operate(widget: Locator) {
  const slider = widget.getByRole('slider').first();
  if (await slider.count()) {
    const atEnd = (await slider.inputValue()) === (await slider.getAttribute('max'));
    await expectToChange(widget, () => slider.press(atEnd ? 'Home' : 'End'));
    await expectToChange(widget, () => slider.click());
    return;
  }
  const number = widget.locator('.number-box input').first();
  if (await number.count()) {
    await expectToChange(widget, () => number.fill('7'));
  } else {
    await expectToChange(widget, () => widget.locator('select, :checked').first().press('ArrowDown'));
  }
  await expectToChange(widget, () => widget.getByRole('button', { name: 'Reset' }).click());
}

/** How far down its widget a slider stands, at values from one end to the other. It ends where it began. */
const placesWhileDragged = (slider: Locator) =>
  slider.evaluate(async (input: HTMLInputElement) => {
    const [min, max] = [Number(input.min), Number(input.max)];
    const values = Array.from({ length: 11 }, (_, tenth) => String(min + ((max - min) * tenth) / 10));
    const top = (element: Element) => element.getBoundingClientRect().top;
    const places = new Set<number>();
    for (const value of [...values, input.value]) {
      input.value = value;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((drawn) => setTimeout(drawn));
      places.add(Math.round(top(input) - top(input.closest('.widget')!)));
    }
    return [...places];
  });

for (const lesson of LESSONS) {
  test.describe(lesson, () => {
    test('responds to keyboard and pointer, within its script budget, and is accessible', async ({
      page,
    }) => {
      const weigh = weighScripts(page);
      await open(page, `/lessons/${lesson}/`);
      const widgets = await page.locator('.widget').all();
      expect(widgets.length).toBeGreaterThan(0);
      for (const widget of widgets) await widget.scrollIntoViewIfNeeded();
      await page.locator('.self-check').scrollIntoViewIfNeeded();
      await page.waitForLoadState('networkidle');
      const untouched = await weigh();

      for (const widget of widgets) {
        // The browser's small KaTeX must set exactly what the whole one set at build time.
        const maths = () =>
          widget.locator('.tex').evaluateAll((spans) => spans.map((span) => span.innerHTML));
        const built = await maths();
        await operate(widget);
        await widget.getByRole('button', { name: 'Reset' }).click();
        await expect.poll(maths).toEqual(built);
      }
      await page.getByRole('button', { name: 'Save to notebook' }).first().click();
      await expect(page.getByText('Added to')).toBeVisible();
      const question = page.locator('.question:has(.answer)').first();
      await question.getByLabel('Your answer').fill('987654 + 1');
      await question.getByRole('button', { name: 'Check' }).click();
      await question.getByRole('button', { name: 'Hint' }).click();
      await question.getByRole('button', { name: 'Show solution' }).click();
      await expect(question.locator('.solution math').first()).toBeAttached();
      const used = await weigh();
      console.log(`${lesson}: ${untouched.toFixed(1)} kB untouched, ${used.toFixed(1)} kB used`);
      expect.soft(untouched).toBeLessThanOrEqual(UNTOUCHED_KB);
      expect.soft(used).toBeLessThanOrEqual(USED_KB);

      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    });

    test('a slider stays under the finger that drags it', async ({ page }) => {
      await open(page, `/lessons/${lesson}/`);
      // Where lines break depends on the width.
      for (const width of [320, 344, 360, 390]) {
        await page.setViewportSize({ width, height: 844 });
        for (const slider of await page.locator('.widget').getByRole('slider').all()) {
          const name = `${await slider.getAttribute('aria-label')} at ${width} px`;
          expect.soft(await placesWhileDragged(slider), name).toHaveLength(1);
        }
      }
    });

    test('reads with scripts off', async ({ browser }) => {
      const page = await browser.newPage({ javaScriptEnabled: false });
      await page.goto(`/lessons/${lesson}/`);
      expect(await page.locator('.worked:has(.step-list math)').count()).toBeGreaterThanOrEqual(2);
      await expect(page.locator('.tex:empty')).toHaveCount(0);
      for (const widget of await page.locator('.widget').all()) {
        await expect(widget.locator('.widget-summary')).toHaveText(/\w/);
        await expect(widget.locator('.widget-picture > div')).toBeVisible();
      }
      await expect(page.getByRole('button', { name: 'Check' })).toHaveCount(0);
      await page.close();
    });
  });
}
