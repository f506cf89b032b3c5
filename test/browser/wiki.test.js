import { expect, test } from 'vitest';
import { openApp } from './harness.js';

const PAGE = `<!doctype html><html><head><title>Firing stoneware</title></head><body>
  <nav><a href="/">Shop our spring sale of wheels and tools today.</a></nav>
  <article><h1>Firing stoneware</h1><img src="missing.png" onerror="window.ran = true">
  <p>Stoneware matures at <b>1200 degrees</b> in an electric kiln.</p>
  <p>The kiln must cool for a full day before it is opened.</p></article>
  <script>window.ran = true</script></body></html>`;

test('a saved web page is ingested from the palette, once its plan is accepted', async () => {
  const files = { 'raw/articles/firing.html': PAGE, 'wiki/index.md': '# Index\n' };
  const app = await openApp({ files, settings: { parts: { wiki: true } } });
  const button = (name) => app.page.locator('.modal').getByRole('button', { name }).last();
  await app.run('wiki-ingest');
  await button('Continue').click();
  await button('Apply').waitFor();
  await app.screenshot('wiki-ingest-preview');
  expect(await app.paths()).toEqual(Object.keys(files));

  await button('Apply').click();
  await app
    .until(() => app.read('wiki/index.md'))
    .toContain('[[firing-stoneware|Firing stoneware]]');
  const page = await app.read('wiki/sources/firing-stoneware.md');
  expect(page).toContain(
    'Stoneware matures at 1200 degrees in an electric kiln. %%from: raw/articles/firing.html%%',
  );
  expect(page).not.toContain('spring sale');
  expect(await app.page.evaluate(() => window.ran)).toBeUndefined();
});
