/** That two courses on one origin keep apart is tested in `sub-path.spec.ts`, which builds the second. */
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, downloadedText } from './support/controls.ts';
import { addNote, BACKUP_FIXTURE, everythingStored, PREFIX, restore } from './support/saved-work.ts';
import { expect, expectAccessible, expectNoSidewaysScroll, hydrated, open, test } from './support/test.ts';

const FIXTURE = readFileSync(BACKUP_FIXTURE, 'utf8');
const LESSON = '/lessons/fisher-equation/';
const answer = (page: Page) => page.getByRole('textbox', { name: 'Your answer' }).first();
const notes = (page: Page) => page.locator('.note-text');

/** Uses up the browser's real quota, as another site on the origin might. */
function fillStorage() {
  for (let size = 2 ** 22, count = 0; size >= 1;) {
    try {
      localStorage.setItem(`${(count += 1)}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
}

test('a reload, or a later visit, shows the same question with the same half-typed answer', async ({
  page,
}) => {
  await open(page, '/practice/');
  await answer(page).pressSequentially('(1.0');
  const prompt = await page.locator('.question-prompt').innerText();
  for (const comeBack of [() => page.reload(), () => page.goto('/practice/')]) {
    await comeBack();
    await expect(page.locator('.question-prompt')).toHaveText(prompt);
    await expect(answer(page)).toHaveValue('(1.0');
  }

  await open(page, '/notebook/');
  await button(page, 'Add a note').click();
  await page.getByRole('textbox').pressSequentially('half a th');
  await page.reload();
  await expect(notes(page)).toHaveText(['half a th']);
});

test('the home page offers to continue where the student stopped', async ({ page }) => {
  const carryOn = page.getByRole('link', { name: 'Continue where you stopped' });
  await open(page, '/');
  await expect(carryOn).toHaveCount(0);

  await open(page, '/practice/');
  await answer(page).fill('2.');
  await open(page, '/');
  await carryOn.click();
  await expect(answer(page)).toHaveValue('2.');

  await open(page, LESSON);
  await page.locator('#why-not-just-subtract').evaluate((heading) => heading.scrollIntoView());
  await expect.poll(async () => (await everythingStored(page))[`${PREFIX}place|lessons`]).toContain('#why');
  await open(page, '/');
  await expect(carryOn).toHaveAttribute('href', `${LESSON}#why-not-just-subtract`);
  await expectAccessible(page, '.page-heading');
});

test('two tabs keep each other’s notes, answers and progress', async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await open(tab, '/notebook/');
  await addNote(page, 'first tab');
  await expect(notes(other)).toHaveCount(1);
  await addNote(other, 'second tab');
  await button(other, 'Edit').first().click();
  await other.getByRole('textbox').fill('first tab, edited');
  await expect(notes(page)).toHaveText(['first tab, edited', 'second tab']);
  await button(page, 'Move down').first().click();
  await other.reload();
  await expect(notes(other)).toHaveText(['second tab', 'first tab, edited']);

  const tabs = [...[page, other].entries()];
  for (const [seed, tab] of tabs) await open(tab, `/practice/?question=real-rate.1.${seed}`);
  for (const [seed, tab] of tabs) {
    await answer(tab).fill(`7${seed}`);
    await answer(tab).press('Enter');
    await expect(tab.locator('.verdict')).toContainText('Not right');
  }
  for (const [seed, tab] of tabs) {
    await tab.reload();
    await expect(answer(tab)).toHaveValue(`7${seed}`);
    await expect(tab.locator('td', { hasText: '0 of 2' })).toHaveCount(1);
  }
});

test('with storage full it works, says so, offers the backup, and saves once there is room', async ({
  page,
}) => {
  await open(page, '/notebook/');
  await addNote(page, 'stored');
  await page.evaluate(fillStorage);
  await addNote(page, 'held in memory');
  await expect(page.getByRole('alert')).toContainText('Not saving');
  expect(await downloadedText(page, 'Download backup')).toMatch(/(?=.*stored)(?=.*held in memory)/);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  // What gets the focus is scrolled clear of the pinned notice.
  await expect(page.locator('html')).toHaveCSS('scroll-padding-top', '160px');

  await button(page, 'Retry').click();
  await expect(page.getByRole('alert')).toContainText('Still not saving');
  await page.evaluate(() => localStorage.removeItem('1'));
  await button(page, 'Retry').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.locator('html')).toHaveCSS('scroll-padding-top', '24px');
  await page.reload();
  await expect(notes(page)).toHaveText(['stored', 'held in memory']);
});

test('with storage blocked every page works, says so, and offers the backup', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  for (const path of [LESSON, '/practice/']) {
    await open(page, path);
    await expect(page.getByRole('alert')).toContainText('Not saving');
    await answer(page).fill('777');
    await answer(page).press('Enter');
    await expect(page.locator('.question .verdict')).toContainText('Not right');
    expect(await downloadedText(page, 'Download backup')).toContain('"answer":"777"');
  }
  await open(page, '/notebook/');
  await restore(page, FIXTURE);
  await expect(page.getByText('could not store it all')).toBeVisible();
  await expect(page.locator('.cell')).toHaveCount(2);
});

for (const [kind, text] of [
  ['damaged data', '{"version":1,"savedAt":1,"data":{"attem'],
  ['data from a newer version', '{"version":2,"savedAt":1,"data":{"future":true}}'],
]) {
  test(`${kind} is set aside and can be downloaded, even after new work`, async ({ page }) => {
    const key = 'practice-work|real-rate.1.7';
    await open(page, '/');
    await page.evaluate(([name, value]) => localStorage.setItem(name, value), [PREFIX + key, text]);
    await open(page, '/practice/?question=real-rate.1.7');
    await answer(page).fill('new work');
    await expect(page.getByRole('alert')).toContainText('set aside');
    await button(page, 'Dismiss').click();

    await open(page, '/notebook/');
    expect(JSON.parse(await downloadedText(page, 'Download what was set aside')).setAside).toEqual([
      { key, text },
    ]);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('the kept fixture restores, adding to what is there', async ({ page }) => {
  await open(page, '/practice/?question=real-rate.1.7');
  await answer(page).fill('mine');
  await open(page, '/notebook/');
  await addNote(page, 'already here');
  await restore(page, Buffer.from(`\ufeff${FIXTURE}`, 'utf16le'));
  await expect(page.locator('.cell h2')).toHaveText(['Zoë’s note', 'My savings', 'Untitled note']);
  await expect(page.getByText('own version of 1 item')).toBeVisible();
  expect((await everythingStored(page))[`${PREFIX}practice-work|real-rate.1.7`]).toContain('mine');
  await expectAccessible(page);

  await button(page, 'Use the backup’s version').click();
  expect(await downloadedText(page, 'Download what was set aside')).toContain('mine');
  await open(page, '/practice/');
  await expect(answer(page)).toHaveValue('(1.0');
  await expect(page.locator('.mistakes')).toContainText('Subtracted inflation');
  await open(page, LESSON);
  await expect(answer(page)).toHaveValue('2.');
});

test('a backup carries every kind of saved work out as it came in', async ({ page }) => {
  await open(page, '/notebook/');
  await restore(page, FIXTURE);
  await expect(page.getByText('Restored 14 items')).toBeVisible();
  await page.reload();
  await hydrated(page);
  const [kept, made] = [FIXTURE, await downloadedText(page, 'Back up')].map((text) => JSON.parse(text));
  expect(new Set(made.entries)).toEqual(new Set(kept.entries));
  expect(made.setAside).toEqual(kept.setAside);
});

test('a wrong file changes nothing and says why', async ({ page }) => {
  await open(page, '/notebook/');
  await addNote(page, 'kept');
  const before = await everythingStored(page);
  for (const [content, reason] of [
    ['name,score\nAda,3', 'not a Fisher Notebook backup'],
    [FIXTURE.slice(0, -200), 'cut short'],
    [FIXTURE.replace('"version": 1', '"version": 2'), 'newer version'],
    [Buffer.from(FIXTURE.replace('’', ''), 'latin1'), 'another encoding'],
  ] as const) {
    await restore(page, content);
    await expect(page.locator('.restore-status')).toContainText(reason);
  }
  expect(await everythingStored(page)).toEqual(before);
});

test('erasing removes all of this course’s work, from every tab, and nothing else', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await open(other, '/instructors/');
  await other.getByLabel('Title').first().fill('Week 3');
  await other.evaluate((prefix) => sessionStorage.setItem(`${prefix}marking`, 'names'), PREFIX);
  await open(page, '/notebook/');
  await page.evaluate(() => localStorage.setItem('fisher-notebook|/econ/|place|x', 'another course'));
  await restore(page, FIXTURE);
  await button(page, 'Delete').first().click();

  await button(page, 'Erase everything').click();
  await expectAccessible(page, 'dialog');
  await page.keyboard.press('Escape');
  await expect(page.locator('.cell')).toHaveCount(1);
  await button(page, 'Erase everything').click();
  expect(await downloadedText(page, 'Back up first')).toContain('Week 3');
  await button(page, 'Yes, erase it all').click();

  await expect(page.getByText('Everything has been erased')).toBeVisible();
  await expect(page.locator('.cell')).toHaveCount(0);
  await expect(button(page, 'Undo')).toHaveCount(0);
  await other.waitForURL('/');
  expect(await other.evaluate(() => sessionStorage.length)).toBe(0);
  expect(await everythingStored(page)).toEqual({
    'fisher-notebook|/econ/|place|x': 'another course',
    [`${PREFIX}erased`]: expect.stringMatching(/^\w+-\w+$/),
  });
});

async function erase(page: Page) {
  await open(page, '/notebook/');
  await button(page, 'Erase everything').click();
  await button(page, 'Yes, erase it all').click();
  await expect(page.getByText('Everything has been erased')).toBeVisible();
}

test('a tab that was elsewhere during an erase has nothing when it returns', async ({ page, context }) => {
  const away = await context.newPage();
  const rate = away.getByRole('combobox', { name: 'Interest rate' });
  await open(away, '/data/');
  const opening = await rate.inputValue();
  await rate.selectOption('fedfunds');
  await open(away, '/data/');
  await expect(rate).toHaveValue('fedfunds');
  await away.goto('about:blank');

  await erase(page);
  await open(away, '/data/');
  await expect.poll(() => away.evaluate(() => sessionStorage.length)).toBe(0);
  await expect(rate).toHaveValue(opening);
});

test('Back after an erase does not show a page as it was left', async ({
  playwright,
  launchOptions,
  baseURL,
}) => {
  // Playwright turns off the cache that keeps whole pages, which browsers have on.
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
  try {
    const page = await browser.newPage({ baseURL, serviceWorkers: 'block' });
    await open(page, '/instructors/');
    await page.getByLabel('Title').first().fill('Week 3');
    await erase(page);
    await page.evaluate(() => history.back());
    await expect.poll(() => new URL(page.url()).pathname).toBe('/');
  } finally {
    await browser.close();
  }
});
