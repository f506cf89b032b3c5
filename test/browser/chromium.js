// Runs the built plugin on the stand-in in Chromium. It needs no test runner, so benchmarks use it too.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { allowServers, sendToLoopback } from '../host/network.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Nothing listens here: every request of the page is answered from memory, or refused. */
const ORIGIN = 'https://stand-in.invalid';
const DESKTOP = { viewport: { width: 1280, height: 800 } };
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const FLAGS = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Stand-in</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<link rel="stylesheet" href="/theme.css"><link rel="stylesheet" href="/styles.css">
<body><script src="/page.js"></script>`;

let standIn;

export function launchChromium(flags = []) {
  const onPath = process.env.PATH.split(path.delimiter).map((dir) => path.join(dir, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!executablePath) throw new Error('Put chromium on PATH, or name it in CHROMIUM.');
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
}

async function bundle(entry) {
  const options = { entryPoints: [entry], absWorkingDir: ROOT, bundle: true, write: false };
  return (await build(options)).outputFiles[0].text;
}

function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
    .map((file) => [path.relative(folder, file).replaceAll(path.sep, '/'), readFileSync(file)]);
}

async function assetsFor(folder, files) {
  standIn ??= Promise.all(['test/browser/page.js', 'test/host/theme/index.css'].map(bundle));
  const [script, theme] = await standIn;
  const vault = [...(folder ? filesIn(path.resolve(ROOT, folder)) : []), ...Object.entries(files)];
  const encoded = vault.map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
  const built = (name) => ({ path: path.join(ROOT, 'dist', name) });
  return {
    '/': { contentType: 'text/html', body: PAGE },
    '/page.js': { contentType: 'text/javascript', body: script },
    '/theme.css': { contentType: 'text/css', body: theme },
    '/vault.json': { json: encoded },
    '/main.js': built('main.js'),
    '/styles.css': built('styles.css'),
    '/manifest.json': built('manifest.json'),
  };
}

/**
 * A page with the stand-in loaded. `launch()` starts it, and `errors` gathers what went wrong.
 * `files` are laid over the content of `folder`. Other options are those of `startApp`.
 */
export async function preparePage(browser, { folder, files = {}, ...options }) {
  const assets = await assetsFor(folder, files);
  const page = await browser.newPage(options.phone ? PHONE : DESKTOP);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack || error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.route('**/*', (route) => {
    const url = new URL(route.request().url());
    if (url.origin === ORIGIN && assets[url.pathname]) return route.fulfill(assets[url.pathname]);
    errors.push(`The page asked for ${url}`);
    return route.abort();
  });
  allowServers(options.servers ?? []);
  await page.exposeFunction('sendToLoopback', sendToLoopback);
  await page.goto(ORIGIN);
  return { page, errors, launch: () => page.evaluate((given) => window.launch(given), options) };
}
