// How long the health panel and the preview hold the thread, with 20,000 findings in 2,000 notes.
import { launchChromium, preparePage } from '../test/browser/chromium.js';
import { printTable } from './measure.mjs';
import { probe, timesOf } from './trace.mjs';

export const needsCorpora = false;

const NOTES = 2000;
const LINKS = 10;

function vault() {
  const files = { 'clay-body.md': '---\naliases: [Stoneware]\n---\n' };
  for (let note = 0; note < NOTES; note++) {
    files[`Notes/Note ${note}.md`] = `Firing ${note} used [[Stoneware]].\n`.repeat(LINKS);
  }
  return files;
}

const stepsOn = (page) => ({
  async 'Open the panel'() {
    await page.evaluate(() => window.app.commands.executeCommandById('shipshape:open-health'));
    await page.getByRole('grid').waitFor();
  },
  'Group by note': () => page.getByText('By note').click(),
  async 'Scroll 60 screens'() {
    await page.getByRole('grid').hover();
    for (let screen = 0; screen < 60; screen++) await page.mouse.wheel(0, 600);
  },
  async 'Type a filter and clear it'() {
    await page.getByRole('searchbox').pressSequentially('note 19');
    await page.getByRole('searchbox').clear();
  },
  'Follow an edit': () => page.evaluate(() => window.app.disk.put('Notes/Note 0.md', '[[Gone]]')),
  async 'Preview all fixes'() {
    await page.locator('.shipshape-toolbar .mod-cta').click();
    await page.locator('.shipshape-preview').waitFor();
  },
  'Leave one out': () => page.locator('.shipshape-preview-item input').first().click(),
});

export default async function run() {
  const browser = await launchChromium();
  try {
    const overrides = [{ paths: '**', rules: { '*': 'off', 'broken-link': 'on' } }];
    const options = { files: vault(), settings: { lint: { overrides } } };
    const { page, launch } = await preparePage(browser, options);
    await launch();
    // The first look-up loads Playwright's own script into the page.
    await page.getByRole('grid').count();
    const { rest, tasksOf } = await probe(browser, page);
    await rest();
    const rows = [];
    for (const [name, step] of Object.entries(stepsOn(page))) {
      rows.push({ Step: name, ...timesOf(await tasksOf(step)) });
    }
    printTable(rows);
  } finally {
    await browser.close();
  }
}
