// The figures were computed in Python, from the bundled files where they are real.
import { expect, open, test } from '../support/test.ts';

test.beforeEach(({ page }) => open(page, '/lessons/monetary-policy/'));

test('the rule tightens as inflation rises, and the miscopied rule loosens', async ({ page }) => {
  const widget = page.locator('[data-widget="taylor-response"]');
  const summary = widget.locator('.widget-summary');
  await widget.getByRole('textbox', { name: 'Inflation' }).fill('8');
  await expect(summary).toContainText(/sets 13\.00%.*real rate is 5\.00%.*tight/);
  await widget.getByText('Miscopied rule').click();
  await expect(summary).toContainText(/sets 7\.00%.*real rate is −1\.00%.*loose/);
});

test('the rule is set against the funds rate, with the reader’s own settings', async ({ page }) => {
  const widget = page.locator('[data-widget="taylor-record"]');
  const summary = widget.locator('.widget-summary');
  await expect(widget.locator('.source')).toContainText(/Revised data.*Data to/);
  await widget.getByRole('combobox', { name: 'Period' }).selectOption('1970–1979');
  await expect(summary).toContainText('funds rate averaged 7.10%');

  // Output figures get revised. With no weight on the gap, the result survives a refresh.
  await widget.getByRole('textbox', { name: 'Weight on the gap' }).fill('0');
  await expect(summary).toContainText('this rule 11.63%');
  await widget.getByRole('textbox', { name: 'Neutral rate' }).fill('1');
  await widget.getByRole('textbox', { name: 'Weight on inflation' }).fill('0');
  await expect(summary).toContainText('this rule 8.09%');
  await widget.getByRole('combobox', { name: 'Inflation measure' }).selectOption('Core CPI');
  await expect(summary).toContainText('this rule 7.49%');
});

test('the funds rate still reads true when the rule stretches the axis', async ({ page }) => {
  const widget = page.locator('[data-widget="taylor-record"]');
  const readPeak = () =>
    widget.locator('.chart').evaluate((chart) => {
      const tick = [...chart.querySelectorAll('text')].find(({ textContent }) => textContent === '20%')!;
      const tickHeight = 1 - parseFloat(tick.getAttribute('y')!) / 100;
      const line = chart.querySelector<SVGPathElement>('.chart-line.tone-nominal')!;
      const peakHeight = 1 - line.getBBox().y / line.ownerSVGElement!.viewBox.baseVal.height;
      const zeroHeight = 1 - parseFloat(chart.querySelector('.chart-zero')!.getAttribute('y1')!) / 100;
      return { tickHeight, rate: (20 * (peakHeight - zeroHeight)) / (tickHeight - zeroHeight) };
    });
  await widget.getByRole('textbox', { name: 'Neutral rate' }).fill('1');
  const before = await readPeak();
  await widget.getByRole('textbox', { name: 'Weight on inflation' }).fill('1.5');
  const after = await readPeak();
  expect(after.tickHeight).toBeLessThan(before.tickHeight);
  // April to June 1981: 15.72%, 18.52% and 19.10%.
  for (const { rate } of [before, after]) expect(rate).toBeCloseTo(17.78, 1);
});

test('at the lower bound, deflation tightens policy', async ({ page }) => {
  const widget = page.locator('[data-widget="lower-bound"]');
  await widget.getByRole('textbox', { name: 'Inflation' }).fill('-3');
  await expect(widget.locator('.widget-summary')).toContainText(
    /asks for −4\.50%.*stop at zero.*real rate is 3\.00%.*tight/,
  );
});
