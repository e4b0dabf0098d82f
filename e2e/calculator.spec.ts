import type { Page } from '@playwright/test';
import { copied, downloadedText } from './support/controls.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/test.ts';

const answer = (page: Page) => page.locator('.headline dd').first();
const field = (page: Page, name: string) => page.getByRole('textbox', { name });

test('the address holds the state, both ways', async ({ page }) => {
  await open(page, '/calculator/?nominal=3.5&inflation=2.1&compounding=12');
  await expect(answer(page)).toHaveText('1.43%');
  await expect(page.locator('.step-list .katex-html').last()).toHaveText(/1\.43%$/);

  await page.getByRole('radio', { name: 'Nominal rate' }).check();
  await page.getByLabel('Compounding').selectOption('Yearly');
  await field(page, 'Real rate').fill('1,5');
  await field(page, 'Inflation').fill('3');
  await expect(answer(page)).toHaveText('4.55%');
  await page.reload();
  await expect(field(page, 'Real rate')).toHaveValue('1,5');
  await expect(answer(page)).toHaveText('4.55%');

  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(answer(page)).toHaveText('2.94%');
  await open(page, '/calculator/?nominal=4.25&real=1.8');
  await expect(answer(page)).toHaveText('2.41%');
});

for (const [query, role, name, message] of [
  ['nominal=abc', 'textbox', 'Nominal rate', /abc|number/],
  ['nominal=', 'textbox', 'Nominal rate', /Enter/],
  ['inflation=%E0%A4%A', 'textbox', 'Inflation', /number/],
  ['inflation=-100', 'textbox', 'Inflation', /above −100%/],
  ['years=101', 'textbox', 'Years', /at most 100/],
  ['nominal=1e18&compounding=365', 'textbox', 'Nominal rate', /too large/],
  ['compounding=<b>', 'combobox', 'Compounding', /“<b>” is not one of the choices/],
  ['solve=everything', 'group', 'Solve for', /not one of the choices/],
] as const) {
  test(`?${query} is explained at its field, with no result`, async ({ page }) => {
    await open(page, `/calculator/?${query}`);
    await expect(page.getByRole(role, { name })).toHaveAccessibleDescription(message);
    await expect(answer(page)).toBeHidden();
    await expect(page.getByRole('button', { name: 'Copy results' })).toHaveCount(0);
  });
}

test('results copy as text and the table downloads as CSV', async ({ page }) => {
  await open(page, '/calculator/');
  await page.getByRole('button', { name: 'Bond' }).click();
  expect(await copied(page, 'Copy results')).toContain('Real rate, exact: 3.45%');

  await open(page, '/calculator/?nominal=10&inflation=25&years=2');
  expect((await downloadedText(page, 'Download table as CSV')).trim().split('\r\n')).toEqual([
    'Year,Initial sum,Nominal value,Real value,Difference',
    '0,1000.00,1000.00,1000.00,0.00',
    '1,1000.00,1100.00,880.00,220.00',
    '2,1000.00,1210.00,774.40,435.60',
  ]);
});

test('hyperinflation fits a phone and stays accessible', async ({ page }) => {
  await open(page, '/calculator/?solve=nominal&real=3&inflation=4.19e16&inflationPer=month&years=100');
  await expect(answer(page)).toHaveText('3.02 × 10¹⁷⁷%');
  await page.getByText('Show as a table').click();
  await expect(page.getByRole('row')).toHaveCount(102);
  expect(await page.locator('.widget').innerHTML()).not.toMatch(/NaN|Infinity/);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test('the address is rewritten once typing pauses, and nothing typed before then is lost', async ({
  page,
}) => {
  await page.clock.install();
  await open(page, '/calculator/');
  await page.clock.pauseAt(Date.now() + 60_000);
  await field(page, 'Inflation').pressSequentially('.5');
  expect(new URL(page.url()).search).toBe('');
  await page.clock.runFor(1000);
  await expect(page).toHaveURL(/\?nominal=5&inflation=\.52$/);

  await field(page, 'Inflation').fill('7');
  await page.clock.resume();
  await page.reload();
  await expect(field(page, 'Inflation')).toHaveValue('7');
  await expect(page).toHaveURL(/inflation=7$/);

  await field(page, 'Inflation').fill('8');
  await page.goto('/glossary/');
  await page.goBack();
  await expect(field(page, 'Inflation')).toHaveValue('8');
});

test('a link opens with its own values, whatever was just typed over them', async ({ page }) => {
  await open(page, '/calculator/?nominal=6&inflation=3');
  await field(page, 'Inflation').fill('9');
  await page.goto('/glossary/');
  await open(page, '/calculator/?nominal=6&inflation=3');
  // 1.06 / 1.03 − 1
  await expect(answer(page)).toHaveText('2.91%');
});
