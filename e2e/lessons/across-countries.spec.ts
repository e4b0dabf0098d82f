import { expect, open, test } from '../support/test.ts';

test.beforeEach(({ page }) => open(page, '/lessons/across-countries/'));

test('local savers are ranked by real rate', async ({ page }) => {
  const widget = page.locator('[data-widget=country-comparison]').first();
  const summary = widget.locator('.widget-summary');
  await expect(summary).toContainText('2.13% in Country C, 0.85% in Country A and 0.69% in Country B');
  await widget.getByRole('textbox', { name: 'Inflation in C' }).fill('10.7');
  await expect(summary).toContainText('0.85% in Country A, 0.69% in Country B and 0.29% in Country C');
});

test('on a phone, an error stands across the table under its row, and the row stays whole', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const table = page.locator('[data-widget=country-comparison] .field-rows').first();
  const field = (name) => table.getByRole('textbox', { name });
  await field('Quoted rate in A').fill('four');
  await expect(field('Quoted rate in A')).toHaveAccessibleDescription(/is not one number/);
  const [whole, error, quoted, inflation, nextRow] = await Promise.all(
    [
      table,
      table.getByText('is not one number'),
      field('Quoted rate in A'),
      field('Inflation in A'),
      field('Quoted rate in B'),
    ].map((part) => part.boundingBox()),
  );
  expect(error.width).toBeCloseTo(whole.width, 0);
  expect(inflation.y).toBeCloseTo(quoted.y, 0);
  expect(error.y).toBeGreaterThanOrEqual(quoted.y + quoted.height);
  expect(nextRow.y).toBeGreaterThanOrEqual(error.y + error.height);
});

test('a saver from A meets the exchange rate and A’s prices only', async ({ page }) => {
  const widget = page.locator('[data-widget=country-comparison]').last();
  const summary = widget.locator('.widget-summary');
  await expect(summary).toContainText('7.58% in Country C');
  await widget.getByRole('textbox', { name: 'Inflation in C' }).fill('50');
  await widget.getByRole('textbox', { name: 'C’s currency' }).fill('-8');
  await expect(summary).toContainText('0.85% in Country A, −0.68% in Country B and −1.03% in Country C');
});

test('more pesos to the dollar brings fewer dollars home', async ({ page }) => {
  const widget = page.locator('[data-widget=round-trip]');
  const summary = widget.locator('.widget-summary');
  await widget.getByRole('textbox', { name: 'Pesos to $1' }).fill('22');
  await expect(widget.locator('.trip > strong')).toHaveText([
    '$1,000.00',
    '$1,018.18',
    '20,000 pesos',
    '22,400 pesos',
  ]);
  await expect(summary).toHaveText(/falls by 9\.09%.*\$21\.82 behind/);
  await widget.getByRole('textbox', { name: 'Pesos to $1' }).fill('16');
  await expect(summary).toHaveText(/rises by 25\.00%.*\$360\.00 ahead/);
});

test('the published figures give their real rates and doubling times', async ({ page }) => {
  await expect(page.getByRole('img', { name: /Türkiye: 9\.00% nominal, −33\.66% real\.$/ })).toBeVisible();
  await expect(page.getByRole('row', { name: /Germany/ }).getByRole('cell')).toHaveText(['29,500%', '3.7']);
});
