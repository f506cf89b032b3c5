import { expect, test } from 'vitest';
import { openApp } from './harness.js';

const FILES = {
  'Home.md': '[Kiln](Notes/Kiln.md)\n',
  'Notes/Kiln.md': 'Hot.\n',
  'Pottery/Glaze.md': 'Shiny.\n',
};
const DATA = '.obsidian/plugins/shipshape/data.json';

const inDialog = ({ page }, name) => page.locator('.modal').getByRole('button', { name }).last();
const stored = async (app) => JSON.parse((await app.read(DATA)) ?? '{}');

test('the open note is moved with a suggested folder, and the history takes that back', async () => {
  const app = await openApp({ files: FILES });
  const { page } = app;
  await app.openNote('Notes/Kiln.md');
  await app.run('move');
  expect(await app.axe('.modal-content')).toEqual([]);
  await page.locator('input:focus').fill('pot/Kiln.md');
  await page.locator('.suggestion-item', { hasText: 'Pottery/Kiln.md' }).click();
  await page.keyboard.press('Enter');
  await inDialog(app, 'Apply').click();
  await app.until(() => app.paths()).toContain('Pottery/Kiln.md');
  await page.getByText('Done:').waitFor();

  await app.run('history');
  await page.locator('.modal .shipshape-list:focus').waitFor();
  expect(await app.axe('.modal-content')).toEqual([]);
  await page.keyboard.press('Enter');
  await inDialog(app, 'Apply').click();
  await page.getByText('undone', { exact: true }).waitFor();
  expect(await app.paths()).toEqual(Object.keys(FILES));
  expect(await app.read('Home.md')).toBe(FILES['Home.md']);
});

test("a folder's menu moves it, and a refusal keeps the form as it was typed", async () => {
  const app = await openApp({ files: FILES });
  const { page } = app;
  await app.openFileMenu('Notes');
  await page.getByRole('menuitem', { name: 'Move, keeping links' }).click();
  await page.getByLabel('New path').fill('../Out');
  await inDialog(app, 'Continue').click();
  await page.getByText('is outside the vault').waitFor();
  expect(await page.getByLabel('New path').inputValue()).toBe('../Out');

  await page.getByLabel('New path').fill('Studio');
  await inDialog(app, 'Continue').click();
  await inDialog(app, 'Apply').click();
  await app.until(() => app.paths()).toContain('Studio/Kiln.md');
});

test('a file that changes behind the preview is named, and nothing is written', async () => {
  const app = await openApp({ files: FILES });
  await app.openNote('Notes/Kiln.md');
  await app.run('move');
  await app.page.getByLabel('New path').fill('Oven.md');
  await inDialog(app, 'Continue').click();
  await inDialog(app, 'Apply').waitFor();
  await app.write('Home.md', 'Synced: [Kiln](Notes/Kiln.md)\n');
  await inDialog(app, 'Apply').click();
  await app.page.getByText(/Home\.md has changed/).waitFor();
  expect(await app.paths()).toEqual(Object.keys(FILES));
});

test("the app's CLI prints a plan, and writes only with apply", async () => {
  const app = await openApp({ files: FILES });
  const move = (more) =>
    app.page.evaluate(
      (given) => window.app.runCli('shipshape:move', given),
      Object.assign({ from: 'Notes/Kiln', to: 'Oven.md' }, more),
    );
  expect(await move()).toContain('move Notes/Kiln.md → Oven.md');
  expect(await app.paths()).toEqual(Object.keys(FILES));
  expect(JSON.parse(await move({ apply: 'true', json: 'true' })).applied).toBe(true);
  expect(await app.paths()).toContain('Oven.md');
});

test('the settings tab names a bad value, and a change keeps the keys that it does not know', async () => {
  const settings = { future: 1, rules: { 'broken-link': { severity: 'loud' } } };
  const app = await openApp({ files: FILES, settings });
  const { page } = app;
  await app.openSettings();
  await page.getByText('Setting "rules.broken-link.severity" was ignored').waitFor();
  await page.getByText('Rules', { exact: true }).click();
  await page.getByText('broken-link', { exact: true }).click();
  await page.getByLabel('Severity').selectOption('error');
  await app
    .until(() => stored(app))
    .toMatchObject({
      future: 1,
      rules: { 'broken-link': { severity: 'error' } },
    });
});

test('structured settings are edited as YAML, and saved only when valid', async () => {
  const app = await openApp({ files: FILES });
  const { page } = app;
  await app.openSettings();
  await page.getByText('Overrides by folder', { exact: true }).click();
  await page.locator('textarea').fill('- paths: Notes\n  rules: { orphan-note: quiet }');
  await page.getByText('At entry 1, rules, orphan-note: expected off').waitFor();
  expect(await stored(app)).toEqual({});
  await page.locator('textarea').fill('- paths: Notes\n  rules: { orphan-note: off }');
  await app
    .until(async () => (await stored(app)).lint)
    .toEqual({ overrides: [{ paths: 'Notes', rules: { 'orphan-note': 'off' } }] });
});

test('unloading takes an open dialog away', async () => {
  const app = await openApp({ files: FILES });
  await app.run('history');
  await app.page.getByText('Nothing has been changed').waitFor();
  await app.page.evaluate(() => window.app.plugins.plugins.shipshape.unload());
  expect(await app.page.locator('.modal').count()).toBe(0);
});
