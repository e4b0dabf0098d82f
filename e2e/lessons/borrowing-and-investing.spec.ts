import { expect, expectAccessible, open, test } from '../support/test.ts';

test.beforeEach(({ page }) => open(page, '/lessons/borrowing-and-investing/'));

test('a surprise cuts the loan’s real rate, and foreseen inflation does not', async ({ page }) => {
  const widget = page.locator('[data-widget=loan-burden]');
  const summary = widget.locator('.widget-summary');
  await expect(summary).toHaveText(/6\.00%.*\$1,199\.10.*\$661\.99.*4\.09%/);
  await widget.getByRole('textbox', { name: 'Inflation', exact: true }).fill('6');
  await expect(summary).toHaveText(/6\.00%.*\$1,199\.10.*\$208\.78.*0\.16%/);
  await widget.getByRole('radio', { name: 'Foreseen' }).check();
  await expect(summary).toHaveText(/9\.87%.*\$1,736\.26.*\$302\.30.*4\.09%/);
});

test('the payment follows the loan and its rate', async ({ page }) => {
  const widget = page.locator('[data-widget=loan-burden]');
  const summary = widget.locator('.widget-summary');
  await widget.getByRole('textbox', { name: 'Loan' }).fill('100000');
  await expect(summary).toContainText('every payment is $599.55');
  await widget.getByRole('textbox', { name: 'Rate at 2% inflation' }).fill('3');
  await expect(summary).toContainText('every payment is $421.60');
});

test('assets are ranked by real return, and can be edited', async ({ page }) => {
  const widget = page.locator('[data-widget=asset-ranking]');
  const summary = widget.locator('.widget-summary');
  await widget.getByRole('textbox', { name: 'Inflation' }).fill('6');
  await expect(summary).toContainText(
    'TIPS 1.50%, Company bond 0.00%, Treasury bond −1.42%, Savings account −2.83%',
  );

  await widget.getByRole('textbox', { name: 'Asset 1 name' }).fill('<b>Loan</b>');
  await widget.getByRole('textbox', { name: 'Asset 1 yield' }).fill('9');
  await expect(summary).toContainText('<b>Loan</b> 2.83%, TIPS 1.50%');
  await widget.getByRole('combobox', { name: 'Asset 1' }).selectOption('Real');
  await expect(summary).toContainText('<b>Loan</b> 9.00%');

  await widget.getByRole('textbox', { name: 'Asset 2 yield' }).fill('lots');
  await expect(widget.locator('.widget-problem')).toContainText('Asset 2 yield');
  await expectAccessible(page, '[data-widget=asset-ranking]');
});

test('only matched flows and rates agree', async ({ page }) => {
  const widget = page.locator('[data-widget=npv-routes]');
  const values = widget.locator('.route > strong');
  await expect(values).toHaveText(['$2,100', '−$860', '$5,409', '$2,100']);
  await expect(page.getByRole('row', { name: 'NPV' })).toContainText('$2,100.00');
  await widget.getByRole('textbox', { name: 'Inflation' }).fill('0');
  await expect(values).toHaveText(['−$860', '−$860', '−$860', '−$860']);
  await widget.getByRole('textbox', { name: 'Cost now' }).fill('25,000');
  await expect(values.first()).toHaveText('$5,140');
});
