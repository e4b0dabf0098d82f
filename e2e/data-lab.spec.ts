import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { workbook } from '../src/testing/workbook.ts';
import { downloadedText, upload } from './support/controls.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, hydrated, open, test } from './support/test.ts';

const field = (page: Page, label: string) =>
  page.getByLabel(label, { exact: true }).and(page.locator(':not([type=radio])'));
const preview = (page: Page, name: string) => page.getByRole('region', { name });

function openFile(page: Page, name: string, content: string | Uint8Array) {
  return page.getByLabel('Open a file of your own').setInputFiles(upload(name, content));
}

const BY_MONTH = (value: string) =>
  `"data";"valor"\n${['02', '03', '04'].map((month) => `"01/${month}/2020";"${value}"`).join('\n')}`;

test('opens on the US series, and works any date through', async ({ page }) => {
  await open(page, '/data/');
  await field(page, 'Year').selectOption('1974');
  await field(page, 'Month').selectOption('January');
  await expect(page.locator('.lab-story')).toContainText('7.42% a year. Compounded, that is 7.56% a year.');
  await expect(page.locator('.lab-story')).toContainText(
    'the real rate was −3.80%. The shortcut gives −4.24%.',
  );
  await expect(page.locator('.step-list annotation').nth(2)).toContainText(/52\.1.*46\.6/);
  await expect(page.getByRole('row', { name: /1990–1999/ })).toContainText(/5\.36%.*3\.00%120/);

  await field(page, 'From').selectOption('1980');
  await field(page, 'To').selectOption('2007');
  await expect(page.locator('.lab-fit')).toContainText(
    'Over 336 dates, the fitted line has a slope of 0.940',
  );
  await page
    .locator('.chart-picker')
    .first()
    .click({ position: { x: 0.1, y: 50 } });
  await expect(field(page, 'Year')).toHaveValue('1980');

  await field(page, 'Expected inflation').selectOption('10-year TIPS breakeven');
  await expect(page.getByText('mixes two horizons')).toBeVisible();
  await field(page, 'Interest rate').selectOption('10-year Treasury yield');
  await field(page, 'Year').selectOption('2003');
  await field(page, 'Month').selectOption('January');
  await expect(page.getByText('the ex-ante real rate was 2.30%')).toBeVisible();
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test('asks about a doubtful file, and uses it only once answered', async ({ page }) => {
  await open(page, '/data/');
  await openFile(page, 'selic.csv', BY_MONTH('1,00'));
  const selic = preview(page, 'selic.csv');
  await expect(selic.getByText('The file can be read either way.')).toBeVisible();
  await selic.getByRole('button', { name: 'Use as interest rate' }).press('Enter');
  await expect(selic.getByText('Answer the question marked above first.')).toBeVisible();
  await expect(field(page, 'Interest rate')).toHaveValue('gs1');
  await expectAccessible(page, '.lab-series');
  await expectNoSidewaysScroll(page);

  const order = selic.getByLabel('The date “01/02/2020” means');
  await order.focus();
  await order.selectOption('1 February 2020 (day first)');
  await expect(selic.getByText('Last: April 2020')).toBeVisible();
  await expect(order).toBeFocused();
  await selic.getByLabel('The values are').selectOption('A rate per month');
  await selic.getByRole('button', { name: 'Use as interest rate' }).click();
  await selic.getByRole('link', { name: 'See the result' }).click();
  await expect(page.getByText('The prices are still the bundled US series')).toBeInViewport();
  await expectAccessible(page, '.lab-series');

  await page.getByText('Paste cells instead').click();
  await page
    .getByRole('textbox', { name: 'Pasted cells' })
    .fill('Mês\tVariação mensal (%)\nmar/2020\t0,50\nabr/2020\t0,50');
  await page.getByRole('button', { name: 'Read pasted cells' }).click();
  await preview(page, 'Pasted cells').getByRole('button', { name: 'Use as prices' }).click();
  // (1.01 / 1.005)¹² − 1
  await expect(page.locator('.lab-picked')).toHaveText('April 2020: exact 6.14%, approximate 6.51%');
});

test('exports a view of a workbook, and reopens it live in the notebook without the file', async ({
  page,
}) => {
  const rows = [
    ['Year', '=1+1 <b>yield</b> (%)', 'Inflation (%)'],
    [2020, 5, 2],
    [2021, 4, 5],
    [2022, 6, 3],
  ];
  await open(page, '/data/');
  await openFile(page, 'mine.xlsx', workbook({ Sheet: rows }));
  await page.getByRole('button', { name: 'Use as interest rate' }).click();
  await field(page, 'Series').selectOption('Inflation (%)');
  await page.getByRole('button', { name: 'Use as prices' }).click();
  const summary = 'lowest in 2021, at −0.95%, and highest in 2020, at 2.94%';
  await expect(page.locator('.lab-summary')).toContainText(summary);

  expect(await downloadedText(page, 'Download CSV')).toContain(
    `2021,4,4,4,5,-0.952381,-1,2,,,"'=1+1 <b>yield</b> (%)"`,
  );
  const drawing = await page.evaluate(
    (text) => {
      const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
      return [
        svg.documentElement.namespaceURI,
        svg.querySelector('title')?.textContent,
        svg.querySelectorAll('path[stroke^="#"]').length,
      ];
    },
    await downloadedText(page, 'Download SVG'),
  );
  expect(drawing).toEqual([
    'http://www.w3.org/2000/svg',
    '=1+1 <b>yield</b> (%), adjusted by Inflation (%)',
    4,
  ]);

  await page.reload();
  await hydrated(page);
  await expect(page.locator('.lab-summary')).toContainText(summary);
  await page.getByRole('button', { name: 'Save to notebook' }).click();
  await page.getByRole('link', { name: 'your notebook' }).click();
  await expect(page.locator('.lab-summary')).toContainText(summary);
  await field(page, 'Term of the rate').selectOption('1 year');
  // 1.04 / 1.03 − 1
  await expect(page.locator('.lab-summary')).toContainText('highest in 2021, at 0.97%');
  await page.reload();
  await expect(page.locator('.lab-summary')).toContainText('highest in 2021, at 0.97%');
  await expectAccessible(page);
});

test('finds one country among many', async ({ page }) => {
  const countries = Array.from({ length: 40 }, (_, at) => `Land ${at},${at + 1},${at + 2}`);
  await open(page, '/data/');
  await openFile(
    page,
    'world.csv',
    ['Inflation (%)', 'Country,2020,2021', ...countries, 'Türkiye,12.3,19.6'].join('\n'),
  );
  await expect(preview(page, 'world.csv')).toContainText('41 series found');
  await field(page, 'Find a series').fill('turkiye');
  await expect(page.locator('.lab-preview .readouts')).toHaveText('Values2First: 202012.3Last: 202119.6');
});

test('says why a file or a pair cannot be used, and keeps the view', async ({ page }) => {
  await open(page, '/data/');
  const summary = await page.locator('.lab-summary').innerText();
  await openFile(page, 'essay.txt', 'Inflation is a rise in prices.');
  await expect(preview(page, 'essay.txt').getByRole('alert')).toContainText('The reader looked for dates');
  // By path, since a buffer of this size is slow to hand to the browser.
  const huge = test.info().outputPath('huge.csv');
  writeFileSync(huge, new Uint8Array(26 * 2 ** 20));
  await page.getByLabel('Open a file of your own').setInputFiles(huge);
  await expect(preview(page, 'huge.csv').getByRole('alert')).toContainText('the limit is 25 MB');
  await expect(page.locator('.lab-summary')).toHaveText(summary);
  await preview(page, 'huge.csv').getByRole('button', { name: 'Close this file' }).click();
  await expect(page.getByLabel('Open a file of your own')).toBeFocused();

  await openFile(page, 'old.csv', 'Year,Yield\n1850,3.1\n1851,3.2');
  await page.getByRole('button', { name: 'Use as interest rate' }).click();
  await expect(page.locator('.lab-problem')).toContainText('“Yield” runs from 1850 to 1851');
  await expectAccessible(page, '.lab');
  await field(page, 'Interest rate').selectOption('1-year Treasury yield');
  await expect(page.locator('.lab-summary')).toHaveText(summary);
});

/** Makes choices one after another with no frame between them, so that the lab is still calculating when it returns. */
function chooseAtOnce(page: Page, choices: [label: string, value: string][], then?: string) {
  return page.evaluate(
    async ([choices, then]) => {
      const named = (tag: string, text: string) =>
        [...document.querySelectorAll<HTMLLabelElement>(tag)].find((each) => each.textContent === text)!;
      for (const [label, value] of choices) {
        const select = named('label', label).control as HTMLSelectElement;
        select.value = value;
        for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
        await Promise.resolve();
      }
      const busy = document.querySelector('.lab')!.ariaBusy;
      if (then === 'leave') dispatchEvent(new PageTransitionEvent('pagehide'));
      else if (then) named('button', then).click();
      return { busy, kept: JSON.stringify({ ...sessionStorage }) };
    },
    [choices, then] as const,
  );
}

test('quick choices end on the last, in every part of the page', async ({ page }) => {
  await open(page, '/data/');
  const { busy } = await chooseAtOnce(page, [
    ['Interest rate', 'gs10'],
    ['From', '1970'],
    ['Interest rate', 'gs1'],
    ['From', '1980'],
    ['To', '2007'],
  ]);
  expect(busy).toBe('true');
  await expect(page.locator('.lab-fit')).toContainText(
    'Over 336 dates, the fitted line has a slope of 0.940',
  );
  await expect(page.locator('.lab-averages tbody th')).toHaveText([/^1980/, /^1990/, /2007$/, 'All']);
  await expect(page.locator('.lab')).toHaveAttribute('aria-busy', 'false');
  await expect(field(page, 'From')).toHaveValue('1980');
});

test('a choice is kept though the page is left, or the cell folded, before its result', async ({ page }) => {
  await open(page, '/data/');
  expect(await chooseAtOnce(page, [['Interest rate', 'gs10']], 'leave')).toEqual({
    busy: 'true',
    kept: expect.stringContaining('gs10'),
  });
  await expect(page.locator('.lab')).toHaveAttribute('aria-busy', 'false');
  await page.getByRole('button', { name: 'Save to notebook' }).click();
  await page.getByRole('link', { name: 'your notebook' }).click();
  await expect(field(page, 'Interest rate')).toHaveValue('gs10');

  await chooseAtOnce(page, [['Interest rate', 'gs1']], 'Fold');
  await expect(page.locator('.scenario-inputs')).toContainText('1-year Treasury');
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(field(page, 'Interest rate')).toHaveValue('gs1');
  await chooseAtOnce(page, [['From', '1990']], 'Back to the saved values');
  await expect(field(page, 'Interest rate')).toHaveValue('gs10');
  await page.reload();
  await expect(field(page, 'Interest rate')).toHaveValue('gs10');
});
