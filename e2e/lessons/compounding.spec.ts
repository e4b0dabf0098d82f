import { expect, open, test } from '../support/test.ts';

test.beforeEach(({ page }) => open(page, '/lessons/compounding/'));

test('the staircase closes in on e', async ({ page }) => {
  const widget = page.locator('[data-widget=staircase]');
  for (const [periods, balance] of [
    ['2', '$2,250.00'],
    ['365', '$2,714.57'],
    ['∞', '$2,718.28'],
  ]) {
    await widget.getByRole('radio', { name: periods, exact: true }).check();
    await expect(widget.locator('.widget-summary')).toContainText(`ends at ${balance}`);
  }
});

test('at low rates the axis holds still, and the staircase flattens', async ({ page }) => {
  const widget = page.locator('[data-widget=staircase]');
  for (const [rate, balance] of [
    ['0', '$1,000.00'],
    ['1', '$1,010.03'],
  ]) {
    await widget.getByRole('textbox', { name: 'Quoted rate' }).fill(rate);
    await expect(widget.locator('.widget-summary')).toContainText(`ends at ${balance}`);
    await expect(widget.locator('.chart text[text-anchor=end]')).toHaveText([
      '$1,000',
      '$1,010',
      '$1,020',
      '$1,030',
      '$1,040',
    ]);
  }
});

test('the cases and the table match the reference values', async ({ page }) => {
  const widget = page.locator('[data-widget=staircase]');
  await widget.getByRole('button', { name: 'Savings account' }).click();
  await expect(widget.locator('.widget-summary')).toContainText('3.56%, and a real rate of 1.43%');
  await widget.getByRole('button', { name: 'Bond' }).click();
  await expect(widget.locator('.widget-summary')).toContainText('6.35%, and a real rate of 3.45%');

  await widget.getByRole('textbox', { name: 'Quoted rate' }).fill('6');
  await widget.getByRole('textbox', { name: 'Inflation' }).fill('2');
  await expect(widget.locator('tbody td:last-child')).toContainText([
    '3.922%',
    '4.010%',
    '4.055%',
    '4.086%',
    '4.101%',
  ]);
});
