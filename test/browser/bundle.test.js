// main.js is built from trimmed libraries (scripts/trim.mjs), which the unit tests never see.
import { expect, test } from 'vitest';
import { openApp } from './harness.js';

const pageFrom = (address) => `<!doctype html><html><head><title>Shrinkage</title>
  <link rel="canonical" href="${address}"></head><body><nav>Home</nav><article>
  <p>Stoneware shrinks by about twelve percent between the wheel and the glaze firing.</p>
  <p><span class="katex" data-latex="s = 1 - f/w">s = 1 - f/w</span></p></article></body></html>`;

test.each(['https://clay.example/shrinkage', 'https://www.youtube.com/watch?v=clay'])(
  'the built plugin finds the article in a page saved from %s',
  async (address) => {
    const files = {
      'raw/articles/saved.html': pageFrom(address),
      'wiki/index.md': '# Index\n',
    };
    const app = await openApp({ files, settings: { parts: { wiki: true } } });
    await app.page.evaluate(() => window.app.runCli('shipshape:wiki-ingest', { apply: 'true' }));
    expect(await app.read('wiki/sources/shrinkage.md')).toContain(
      'Stoneware shrinks by about twelve percent',
    );
  },
);
