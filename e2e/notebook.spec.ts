import type { Page } from '@playwright/test';
import { button, downloadedText } from './support/controls.ts';
import { addNote, restore } from './support/saved-work.ts';
import { LESSONS } from './support/site.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from './support/test.ts';

const inflation = (page: Page) => page.getByRole('textbox', { name: 'Inflation', exact: true });

/** 1.04 / 1.05 − 1 is −0.95%. */
async function saveScenario(page: Page) {
  await open(page, '/calculator/');
  await page.getByRole('textbox', { name: 'Nominal rate' }).fill('4');
  await inflation(page).fill('5');
  await button(page, 'Save to notebook').click();
  await page.getByRole('link', { name: 'your notebook' }).click();
  await expect(page.locator('.cell .headline')).toContainText('−0.95%');
}

test('a scenario reopens live, keeps changes, and can go back to how it was saved', async ({ page }) => {
  await saveScenario(page);
  await inflation(page).fill('');
  await inflation(page).pressSequentially('30');
  await page.reload();
  await expect(page.locator('.cell .headline')).toContainText('−20.00%');
  await button(page, 'Back to the saved values').click();
  await expect(inflation(page)).toHaveValue('5');
  await button(page, 'Fold').click();
  await expect(page.locator('.scenario-inputs')).toBeVisible();
  await expect(page.locator('.scenario-inputs li')).toContainText(['Nominal rate: 4%', 'Inflation: 5%']);
});

for (const path of [...LESSONS.map((lesson) => `/lessons/${lesson}/`), '/data/']) {
  test(`every figure on ${path} is saved, and reopens with the same result`, async ({ page }) => {
    await open(page, path);
    const saves = await button(page, 'Save to notebook').all();
    expect(saves.length).toBeGreaterThan(0);
    for (const [index, save] of saves.entries()) {
      const slider = page.locator('[data-widget]').nth(index).getByRole('slider').first();
      if (await slider.count()) await slider.press('ArrowLeft');
      await save.click();
      await expect(page.getByRole('link', { name: 'your notebook' })).toHaveCount(index + 1);
    }
    const results = page.locator('.widget-summary, .lab-summary');
    await expect(results).toHaveCount(saves.length);
    const shown = await results.allTextContents();

    await open(page, '/notebook/');
    await expect(page.locator('.cell')).toHaveCount(saves.length);
    while (await button(page, 'Open').count()) await button(page, 'Open').first().click();
    await expect(results).toHaveText(shown);
  });
}

test('notes have maths, and prices, HTML, links and broken TeX stay text', async ({ page }) => {
  const text = '$5 and $10 <img src=x onerror=alert(1)> [a](javascript:alert(1)) $\\frac{1}{$';
  await open(page, '/notebook/');
  await button(page, 'Add a note').press('Enter');
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeFocused();
  await page.keyboard.insertText(
    `${text}\nSo $r \\approx i - \\pi$, $\\href{javascript:alert(1)}{x}$ and $$${'x'.repeat(90)}$$`,
  );
  await expect(page.locator('.note-text math').first()).toContainText('r≈i−π');
  await expect(page.locator('.note-text')).toContainText(text);
  await expect(page.locator('.formula-problem').first()).toContainText('Shown as text');
  await expect(page.locator('.note-text :is(a, img, [href])')).toHaveCount(0);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test('cells are renamed, moved and deleted by keyboard, and each is undone', async ({ page }) => {
  await open(page, '/notebook/');
  for (const text of ['one', 'three']) await addNote(page, text);
  await button(page, 'Note below').first().press('Enter');
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeFocused();
  await page.keyboard.type('two');
  const notes = page.locator('.note-text');
  await expect(notes).toHaveText(['one', 'two', 'three']);

  await button(page, 'Rename').first().press('Enter');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.keyboard.type('First\n');
  const first = page.getByRole('article', { name: 'First' });
  await expect(button(first, 'Rename')).toBeFocused();
  await button(first, 'Move down').press('Enter');
  await expect(notes).toHaveText(['two', 'one', 'three']);
  await page.keyboard.press('Enter');
  await expect(notes).toHaveText(['two', 'three', 'one']);
  await button(first, 'Delete').press('Enter');
  await expect(notes).toHaveText(['two', 'three']);
  await expect(button(page, 'Undo')).toBeFocused();
  await expect(page.locator('html')).toHaveCSS('scroll-padding-bottom', '80px');
  await expectAccessible(page, '.notebook');

  for (const order of ['two three one', 'two one three', 'one two three']) {
    await page.keyboard.press('Enter');
    await expect(notes).toHaveText(order.split(' '));
  }
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Untitled note' }).first()).toBeFocused();
  await expect(first).toHaveCount(0);
});

test('it exports as Markdown with a live link, and prints without its controls', async ({ page }) => {
  await saveScenario(page);
  await addNote(page, 'From $5, $r < 0$ <b>');
  const markdown = await downloadedText(page, 'Export as Markdown');
  expect(markdown).toContain('- Nominal rate: 4%\n- Inflation: 5%\n');
  expect(markdown).toContain('0.95%');
  expect(markdown).toContain('From \\$5, $r \\lt 0$ \\<b\\>');

  await page.evaluate(() => addEventListener('beforeprint', () => (document.title = 'Printed')));
  await button(page, 'Print').click();
  await expect(page).toHaveTitle('Printed');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.note-text .katex')).toBeVisible();
  await expect(page.locator('.cell .widget-summary')).toBeVisible();
  await expect(page.getByText('Nominal rate: 4%')).toBeVisible();
  await expect(page.getByRole('button').or(page.getByRole('slider'))).toHaveCount(0);

  await open(page, /\(<(.+)>\)/.exec(markdown)![1]);
  await expect(page.locator('.headline')).toContainText('−0.95%');
});

test('a notebook survives backup and restore in a new profile', async ({ page, browser }) => {
  await saveScenario(page);
  await addNote(page, 'Zoë 利率 $\\pi$');
  await button(page, 'Move up').last().click();
  const backup = await downloadedText(page, 'Back up');

  const other = await browser.newPage();
  await open(other, '/notebook/');
  await restore(other, backup);
  await expect(other.getByText('Restored 2 items')).toBeVisible();
  await other.reload();
  await expect(other.locator('.cell').first()).toContainText('Zoë 利率');
  await expect(other.locator('.note-text math')).toContainText('π');
  await inflation(other).fill('30');
  await expect(other.locator('.headline')).toContainText('−20.00%');
  await other.close();
});
