import { expect, test } from 'vitest';
import { openApp } from './harness.js';

const FILES = {
  'Areas/Money/Tax.md': 'See [the loaf](../../Inbox/Rye.md).\n',
  'Inbox/Idle thought.md': 'Hm.\n',
  'Inbox/Rye.md': 'A dense loaf. #bread\n',
  'Resources/Bread/Spelt.md': 'A light loaf.\n',
};
const RULES = ['#bread -> Resources/Bread'];

async function openInbox({ files, mode, ...options } = {}) {
  const settings = { para: { rules: RULES, mode } };
  const app = await openApp({ files: { ...FILES, ...files }, settings, ...options });
  const { page } = app;
  await page.getByRole('button', { name: 'Open the inbox' }).click();
  await page.locator('.shipshape-list:focus').waitFor();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const card = (title) => page.getByRole('row').filter({ hasText: title });
  return { app, page, button, card };
}

const loaves = (amount) =>
  Object.fromEntries(Array.from({ length: amount }, (_, n) => [`Inbox/Loaf ${n}.md`, '#bread\n']));

test('ribbon, accept, preview, apply and undo leave every note as it was', async () => {
  const { app, page, button, card } = await openInbox();
  expect(await card('Rye').innerText()).toMatch(/A dense loaf\.[^]*Resources\/Bread[^]*high/);
  await card('Rye').getByRole('button', { name: 'Accept' }).click();
  await page.getByText('Move Inbox/Rye.md to Resources/Bread/Rye.md').waitFor();
  expect(await app.paths()).toEqual(Object.keys(FILES));

  await button('Apply').click();
  await card('Rye').waitFor({ state: 'detached' });
  expect(await app.read('Resources/Bread/Rye.md')).toContain('para_type: resource');
  expect(await app.read('Areas/Money/Tax.md')).toContain('(../../Resources/Bread/Rye.md)');

  await button('Undo').click();
  await button('Apply').click();
  await app.until(() => app.paths()).toEqual(Object.keys(FILES));
  for (const [path, text] of Object.entries(FILES))
    await app.until(() => app.read(path)).toBe(text);
});

test('the keyboard alone skips one note and files the next in another folder', async () => {
  const { app, page, card } = await openInbox();
  await page.keyboard.press('s');
  await card('Idle thought').waitFor({ state: 'detached' });
  await page.keyboard.press('c');
  await page.locator('.prompt-input:focus').fill('money');
  await page.keyboard.press('Enter');
  await page.locator('.modal button:focus', { hasText: 'Apply' }).waitFor();
  await page.keyboard.press('Enter');
  await app.until(() => app.paths()).toContain('Areas/Money/Rye.md');
  await page.getByText('Only skipped notes are left').waitFor();
});

test('field case 27: a name that is taken is shown, and another is offered', async () => {
  const files = { 'Resources/Bread/Rye.md': 'The first.\n' };
  const { app, page, button, card } = await openInbox({ files });
  await card('Rye').getByText('That name is taken there').waitFor();
  await card('Rye').getByRole('button', { name: 'Accept' }).click();
  expect(await page.getByLabel('New name').inputValue()).toBe('Rye 2');
  await page.getByLabel('New name').fill('Dark rye');
  await button('Continue').click();
  await button('Apply').click();
  await app.until(() => app.paths()).toContain('Resources/Bread/Dark rye.md');
  expect(await app.read('Resources/Bread/Rye.md')).toBe('The first.\n');
});

test('the balanced mode files ten sure notes at once', async () => {
  const { app, page, button } = await openInbox({ files: loaves(9), mode: 'balanced' });
  await button('Accept 10 high').click();
  await page.getByText('Done: File 10 notes').waitFor();
  const left = (await app.paths()).filter((path) => path.startsWith('Inbox/'));
  expect(left).toEqual(['Inbox/Idle thought.md']);
});

test('eleven moves show the preview in any mode', async () => {
  const { app, page } = await openInbox({ files: loaves(10), mode: 'aggressive' });
  await page.keyboard.press('h');
  await page.getByText('11 of 11 items').waitFor();
  expect(await app.paths()).toContain('Inbox/Rye.md');
});

test('a vault without PARA folders is offered the standard ones', async () => {
  const app = await openApp({ files: { 'Note.md': 'Text.\n' } });
  const { page } = app;
  await app.run('open-inbox');
  await page.getByRole('button', { name: 'Create the folders' }).click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.getByText('Notes that you put in 0_Inbox show up here.').waitFor();
  expect(await app.axe()).toEqual([]);
});

test('a vault without an inbox can name one of its folders', async () => {
  const app = await openApp({ files: { 'Projects/A.md': 'Text.\n', 'Loose/B.md': 'Text.\n' } });
  await app.run('open-inbox');
  await app.page.getByRole('button', { name: 'Choose the inbox' }).click();
  await app.page.locator('.suggestion-item', { hasText: 'Loose' }).click();
  await app.page.getByText('1 note to file').waitFor();
});

test.each([{ theme: 'light' }, { theme: 'dark' }, { phone: true }])(
  'the inbox and the overview pass axe-core with %o',
  async (look) => {
    const { app, page } = await openInbox(look);
    expect(await app.axe()).toEqual([]);
    await page.evaluate(() => window.app.plugins.plugins.shipshape.onUserEnable());
    await page.getByText('File 2 notes from the inbox').waitFor();
    expect(await app.axe()).toEqual([]);
  },
);
