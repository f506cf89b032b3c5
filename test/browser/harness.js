// What a browser test starts from. Run `npm run build` first: the page gets dist/main.js.
import { createRequire } from 'node:module';
import path from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';
import { launchChromium, preparePage, ROOT } from './chromium.js';

/** Only stops a test that hangs. */
const PATIENCE = 30_000;
/** What the plugin draws. The stand-in's own frame is not under test. */
const OURS =
  '[data-type^="shipshape"], .modal-content, .notice, .status-bar-item, .cm-tooltip, .menu';

let browser;
afterAll(async () => (await browser)?.close());

/**
 * Opens the app for one test, which fails if the page throws or logs an error.
 * In `page.evaluate`, `window.app` is the stand-in and `window.obsidian` its module.
 *
 * @param options `{files, folder, theme, phone, settings}`, and the plain options of `startApp`.
 */
export async function openApp(options = {}) {
  browser ??= launchChromium();
  const { page, errors, launch } = await preparePage(await browser, options);
  page.setDefaultTimeout(PATIENCE);
  onTestFinished(async () => {
    await page.close();
    expect(errors, 'errors in the page').toEqual([]);
  });
  await launch();
  return new AppDriver(page, errors);
}

class AppDriver {
  /** A test that expects an error takes it out of `errors`. */
  constructor(page, errors) {
    this.page = page;
    this.errors = errors;
  }

  /** Waits for the disk and the app's index, not for the plugin. Use `until` or a locator there. */
  settled() {
    return this.page.evaluate(() => window.app.settled());
  }

  /** `await app.until(() => app.read('A.md')).toBe('…')` */
  until(look) {
    return expect.poll(look, { timeout: PATIENCE });
  }

  /** Runs a command of the plugin by its id, or any other by its full id. */
  async run(command) {
    const id = command.includes(':') ? command : `shipshape:${command}`;
    const ran = await this.page.evaluate((id) => window.app.commands.executeCommandById(id), id);
    if (!ran) throw new Error(`The palette does not offer ${id} now.`);
    await this.settled();
  }

  /** The ids of the commands that the palette offers now. */
  commands() {
    return this.page.evaluate(() => window.app.commands.listCommands().map(({ id }) => id));
  }

  /** What is on disk, or undefined. An open editor may be ahead of it. */
  read(file) {
    return this.page.evaluate((at) => window.app.disk.find(at) && window.app.disk.read(at), file);
  }

  /** Writes as sync or another program would. */
  async write(file, text) {
    await this.page.evaluate(([at, text]) => window.app.disk.put(at, text), [file, text]);
    await this.settled();
  }

  /** The paths of the files that the app shows, sorted. */
  paths() {
    return this.page.evaluate(() =>
      window.app.vault
        .getFiles()
        .map(({ path }) => path)
        .sort(),
    );
  }

  /** `options.mode` is 'live-preview', 'source' or 'reading'; `options.where` is 'tab' or 'split'. */
  openNote(file, options) {
    return this.#call('openNote', file, options);
  }

  openSettings() {
    return this.#call('openSettings', 'shipshape');
  }

  openFileMenu(file) {
    return this.#call('openFileMenu', file);
  }

  /** The text of the note being edited. */
  editorText() {
    return this.page.evaluate(() => window.app.workspace.getMostRecentLeaf().view.getViewData());
  }

  /** The text of every notice so far. */
  notices() {
    return this.page.evaluate(() => window.app.notices());
  }

  setTheme(theme) {
    return this.#call('setTheme', theme);
  }

  /** Saves screenshots/NAME.png, of the window or of one element. */
  async screenshot(name, selector) {
    const target = selector ? this.page.locator(selector) : this.page;
    const file = path.join(ROOT, 'screenshots', `${name}.png`);
    await target.screenshot({ path: file, animations: 'disabled' });
  }

  /** A line for each violation that axe-core finds. Expect `[]`. */
  async axe(selector = OURS) {
    await this.page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    const { violations } = await this.page.evaluate((within) => window.axe.run(within), selector);
    return violations.flatMap(({ id, help, nodes }) =>
      nodes
        // The colours of the app's own accent button are not the plugin's to choose.
        .filter(({ html }) => id !== 'color-contrast' || !/^<button[^>]*mod-cta/.test(html))
        .map(({ html }) => `${id}: ${help}: ${html}`),
    );
  }

  #call(method, ...args) {
    const call = async ([name, given]) => void (await window.app[name](...given));
    return this.page.evaluate(call, [method, args]);
  }
}
