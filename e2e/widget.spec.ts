import { copied } from './support/controls.ts';
import { expect, expectAccessible, hydrated, open, test } from './support/test.ts';

const LESSON = '/lessons/fisher-equation/';

test('changing an input rewrites every step', async ({ page }) => {
  await open(page, LESSON);
  const widget = page.locator('.widget');
  await widget.getByRole('textbox', { name: 'Nominal rate' }).fill('15');
  await widget.getByRole('textbox', { name: 'Inflation' }).fill('10');
  await expect(widget.locator('.tex.scrolls .katex-html')).toHaveText([
    /1\.15$/,
    /1\.1$/,
    /1\.04545$/,
    /4\.55%$/,
  ]);
  await expect(widget.getByRole('slider', { name: 'Inflation' })).toHaveAttribute('aria-valuetext', '10%');
});

test('new figures go into the formula that is there', async ({ page }) => {
  await open(page, LESSON);
  const formula = page.locator('.widget .tex.scrolls .katex').last();
  const before = await formula.elementHandle();
  await page.getByRole('textbox', { name: 'Inflation' }).fill('3');
  await expect(formula.locator('.katex-html')).toHaveText(/1\.94%$/);
  await expect(formula.locator('math')).toContainText('1.94');
  expect(await before!.evaluate((element) => element.isConnected)).toBe(true);
});

test('a shorter summary does not pull the rest of the lesson up', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, '/embed/error-map/');
  const summary = page.locator('.widget-summary');
  const { height } = (await summary.boundingBox())!;
  await page.getByRole('textbox', { name: 'Inflation' }).fill('0');
  await expect(summary).toHaveText('The shortcut gives 5.00%, which is exact.');
  expect((await summary.boundingBox())!.height).toBe(height);
  await expect(summary).toMatchAriaSnapshot('- paragraph: The shortcut gives 5.00%, which is exact.');
});

test('a summary keeps the lines of its tallest text, which need not be its longest', async ({ page }) => {
  const widget = page.locator('[data-widget=country-scatter]');
  const height = async () => (await widget.locator('.widget-summary').boundingBox())!.height;
  // Where lines break depends on the width.
  for (const width of [320, 360, 390, 412]) {
    await page.setViewportSize({ width, height: 844 });
    await open(page, '/lessons/fisher-effect/');
    await expect(widget.getByRole('option')).toHaveCount(17);
    const heights = [await height()];
    for (const country of await widget.getByRole('option').allTextContents()) {
      await widget.getByRole('combobox').selectOption(country);
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
      heights.push(await height());
    }
    expect(heights, `at ${width} px`).toEqual(heights.toSorted((a, b) => a - b));
    await page.setViewportSize({ width: 844, height: width });
    expect(await height(), 'with the phone on its side').toBeLessThan(heights[0]);
  }
});

test('a result is announced once, after the typing stops', async ({ page }) => {
  await page.clock.install();
  await open(page, LESSON);
  await page.clock.pauseAt(Date.now() + 600_000);
  const status = page.locator('.widget > [role=status]');
  await page.getByRole('textbox', { name: 'Nominal rate' }).fill('');
  for (const key of '25') {
    await page.keyboard.type(key);
    await page.clock.runFor(300);
    await expect(status).toBeEmpty();
  }
  await page.clock.runFor(2000);
  await expect(status).toContainText('22.55%');
});

test('steps can be taken one at a time', async ({ page }) => {
  await open(page, LESSON);
  const example = page.locator('.worked').first();
  await example.getByRole('button', { name: 'One step at a time' }).press('Enter');
  await expect(example.getByRole('listitem')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await expect(example.getByRole('listitem')).toHaveCount(2);
  await example.getByRole('button', { name: 'Show all steps' }).press('Enter');
  await expect(example.getByRole('listitem')).toHaveCount(4);
  await expect(example.getByRole('button', { name: 'One step at a time' })).toBeFocused();
});

test('a bad value is kept and explained, and the old result is withdrawn', async ({ page }) => {
  await open(page, LESSON);
  const inflation = page.getByRole('textbox', { name: 'Inflation' });
  await inflation.fill('-100');
  await expect(inflation).toHaveValue('-100');
  await expect(inflation).toHaveAccessibleDescription(/must be above −100%/);
  await expect(page.locator('.widget-summary')).toBeHidden();
  await expectAccessible(page, '.widget');
});

test('a prediction is answered only once it is made', async ({ page }) => {
  await open(page, LESSON);
  const prediction = page.locator('.predict');
  await prediction.locator('summary').click();
  await expect(prediction.locator('.verdict:visible')).toHaveCount(0);
  await prediction.getByLabel('Fewer than before').check();
  await expect(prediction.locator('.verdict:visible')).toContainText('Right.');
});

test('what is typed before the script arrives is kept', async ({ page }) => {
  const gate = Promise.withResolvers<undefined>();
  await page.route('**/*.js', async (route) => {
    await gate.promise;
    await route.continue();
  });
  await page.goto(LESSON, { waitUntil: 'commit' });
  await page.getByRole('textbox', { name: 'Nominal rate' }).fill('8');
  await page.getByRole('textbox', { name: 'Your answer' }).first().fill('1.2');
  gate.resolve(undefined);
  await hydrated(page);
  await expect(page.locator('.widget-summary')).toContainText('5.88%');
  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Your answer' }).first()).toHaveValue('1.2');
});

test('the embed code shows the widget with its present values', async ({ page, context }) => {
  await open(page, LESSON);
  await page.getByRole('textbox', { name: 'Inflation' }).fill('7,5 %');
  const code = await copied(page, 'Copy embed code');

  const slide = await context.newPage();
  await slide.route('**/slide', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="data:,">${code}` }),
  );
  await slide.goto('/slide');
  const frame = slide.frameLocator('iframe');
  await expect(frame.getByRole('textbox', { name: 'Inflation' })).toHaveValue('7,5 %');
  await expect(frame.locator('.widget-summary')).toContainText('−2.33%');
});

test('under forced colours a chart keeps its lines apart on its own backdrop, and nothing animates', async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark', reducedMotion: 'reduce' });
  await open(page, '/embed/projection/');
  await page.getByRole('slider').first().press('End');
  const picture = page.locator('.picture > [role=img]');
  await expect(picture).toHaveCSS('forced-color-adjust', 'none');
  await expect(picture).toHaveCSS('background-color', /^rgb\(/);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('Enter in a field leaves the page and what was typed as they are', async ({ page }) => {
  await open(page, '/embed/baskets/');
  const inflation = page.getByRole('textbox', { name: 'Inflation' });
  const before = await inflation.elementHandle();
  await inflation.fill('3');
  await inflation.press('Enter');
  // With one field, a form is submitted by Enter even though it has no button.
  await inflation.evaluate((input: HTMLInputElement) => input.form!.requestSubmit());
  await expect(page.locator('.tex.scrolls .katex-html').last()).toHaveText(/1\.94%$/);
  expect(await before!.evaluate((input) => input === document.activeElement)).toBe(true);
  await expect(page).toHaveURL(/baskets\/$/);
});

test('a line never ends between a minus and its dollars', async ({ page }) => {
  await open(page, '/embed/npv-routes/');
  const summary = page.locator('.widget-summary');
  await expect(summary).toContainText('−$860');
  const partedAt = await summary.evaluate((paragraph) => {
    const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.textContent!.includes('−$'));
    const start = walker.currentNode.textContent!.indexOf('−$');
    const signs = new Range();
    signs.setStart(walker.currentNode, start);
    signs.setEnd(walker.currentNode, start + 2);
    return Array.from({ length: 500 }, (_, step) => 250 + step).filter((width) => {
      paragraph.style.width = `${width}px`;
      return signs.getClientRects().length > 1;
    });
  });
  expect(partedAt).toEqual([]);
});
