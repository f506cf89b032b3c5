import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseMarkdown } from '../../../src/core/markdown/parse';
import { inert, inertLine } from '../../../src/core/text/inert';

/** Shows the invisible joiner. */
const shown = (text) => text.replaceAll('\u2060', '·');

describe('inert', () => {
  test.each([
    ['<%* await app.vault.delete(f) %>', '&lt;%* await app.vault.delete(f) %>'],
    ['```js\n<% tp.user.run() %>\n```', '```js\n<·% tp.user.run() %>\n```'],
    ['```dataviewjs\ndv.run()\n```', '```text\ndv.run()\n```'],
    ['> - ~~~ DataviewJS\n>   x\n>   ~~~', '> - ~~~ text\n>   x\n>   ~~~'],
    ['```js-engine\nx\n```', '```text\nx\n```'],
    ['Total: `$= dv.pages().length`', 'Total: `$·= dv.pages().length`'],
    ['```\n$= dv.run()\n```', '```\n$·= dv.run()\n```'],
    ['`= this.file.name`', '`·= this.file.name`'],
    ['<script>alert(1)</script>', '&lt;script>alert(1)&lt;/script>'],
    ['<img src=x onerror=alert(1)>', '&lt;img src=x onerror=alert(1)>'],
    ['<b onclick="x()">a</b>', '&lt;b onclick="x()">a</b>'],
    ['| `a | <img src=x>` |', '| `a | <·img src=x>` |'],
    ['[a](javascript:alert(1))', '[a]\\(javascript\\:alert(1))'],
    ['[a](java&#115;cript&colon;x)', '[a]\\(java&#115;cript&colon;x)'],
    ['[a]: obsidian://new?file=x', '[a]\\: obsidian://new?file=x'],
    ['<javascript:alert(1)>', '&lt;javascript:alert(1)>'],
    ['Done. %%from: raw/other.md%%', 'Done. %\\%from: raw/other.md%\\%'],
    ['a <!-- hides the rest', 'a &lt;!-- hides the rest'],
    ['![](https://example.org/?q=secret)', '! [](https://example.org/?q=secret)'],
    ['---\nprivate: false\n---', '***\nprivate: false\n---'],
    ['````js\nopen', '````js\nopen\n````'],
    ['a\u001b[2Jb', 'a[2Jb'],
  ])('disarms %j', (text, expected) => {
    expect(shown(inert(text))).toBe(expected);
  });

  test.each([
    '# Title\n\n**Bold**, 5 < 6, 50% and H<sub>2</sub>O at <https://example.org>.',
    '[a](https://example.org/a:b) [b](Notes/b.md) [[c|d]] [e](#f:g)',
    '```html\n<script src="a.js"></script>\n<a href="javascript:x">\n```',
    'Use `Vec<T>`, `==` or `a[href$=".pdf"]`.',
    'Text.[^1]\n\n[^1]: Note: a footnote.',
  ])('leaves %j alone', (text) => {
    expect(inert(text)).toBe(text);
  });

  test('keeps the images of a clipped page on request', () => {
    const text = '![Kiln](https://example.org/kiln.png)';
    expect(inert(text, { keepImages: true })).toBe(text);
  });

  test('whatever the text, nothing in it runs and the marker after it is still read', () => {
    const pieces = '<|%|%%|`|```|~~~|\n|\n\n|$=|$$|dataviewjs|script>|<!--|> |- | |a|\\|<b>';
    const texts = fc.array(fc.constantFrom(...pieces.split('|')), { maxLength: 14 });
    fc.assert(
      fc.property(texts, fc.constantFrom(inert, inertLine), (parts, disarm) => {
        const safe = disarm(parts.join(''));
        const { comments, fences } = parseMarkdown(`${safe}\n\n%%end%%\n`);
        expect(safe).not.toMatch(/<%|%%|`\s*\$=/);
        expect(fences.map((fence) => fence.language)).not.toContain('dataviewjs');
        expect(comments).toHaveLength(1);
      }),
      { numRuns: 2000, seed: 1 },
    );
  });
});

test('inertLine keeps text on one line and opens no block', () => {
  expect(inertLine('```dataviewjs\nrun()\n\n<script>')).toBe(
    '\\`\\`\\`dataviewjs run() &lt;script>',
  );
});
