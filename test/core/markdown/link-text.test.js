import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defaultLabel, formatLink, retarget } from '../../../src/core/markdown/link-text';
import { applyEdits } from '../../../src/core/text/edits';
import { fileFromText } from '../../../src/core/vault/file';

const read = (text, path = 'Note.md') => fileFromText({ path }, text);
const retargeted = (text, change, path) =>
  applyEdits(text, [retarget(text, read(text, path).links[0], change)]);
const canvas = (card) => JSON.stringify({ nodes: [card] });

describe('formatLink', () => {
  it.each([
    [{ label: 'a b' }, '[[a b]]'],
    [{ subpath: '#H', label: 'x|[y]\nz' }, '[[a b#H|x-(y) z]]'],
    [{ label: '%`% <%% \\\\' }, '[[a b|% <]]'],
    [{ embed: true }, '![[a b]]'],
    [{ markdown: true, path: '100% (é).md', label: '[x]' }, '[\\[x\\]](100%25%20%28é%29.md)'],
  ])('writes %j as %s', (parts, expected) => {
    expect(formatLink({ markdown: false, embed: false, path: 'a b', subpath: '', ...parts })).toBe(
      expected,
    );
  });
});

describe('defaultLabel', () => {
  it('shows headings as the app does', () => {
    expect(read('[[a#b#c]] [[#d]]').links.map(defaultLabel)).toEqual(['a > b > c', 'd']);
  });
});

describe('retarget', () => {
  it.each([
    ['![[ a#H |120]]', { path: 'b' }, '![[ b#H |120]]'],
    ['[[a#H]]', { subpath: '#I' }, '[[a#I]]'],
    ['[[a]]', { path: 'b', label: 'a' }, '[[b|a]]'],
    ['[[a|x]]', { path: 'b', label: 'a' }, '[[b|x]]'],
    ['h|i\n-|-\n[[a]]|x', { path: 'b', label: 'a' }, 'h|i\n-|-\n[[b\\|a]]|x'],
    ['[x](a.md#H%201 "T")', { path: 'b c.md' }, '[x](b%20c.md#H%201 "T")'],
    ['[x](<a.md>)', { path: 'b c.md' }, '[x](<b c.md>)'],
    ["<img src='a.png?v=2'>", { path: "it's?.png" }, "<img src='it%27s%3F.png?v=2'>"],
    ["---\nup: '[[a]]'\n---", { path: "it's" }, "---\nup: '[[it''s]]'\n---"],
    ['---\nup: "[[a\n  b]]"\n---', { path: 'c' }, '---\nup: "[[c]]"\n---'],
    ['---\nup: [[a]]\n---', { path: 'b' }, '---\nup: [[b]]\n---'],
    ['---\nup: [[a]]\n---', { path: '@Ann' }, '---\nup: "[[@Ann]]"\n---'],
    ['---\ncover: [a.png]\n---', { path: 'b, c.png' }, '---\ncover: ["b, c.png"]\n---'],
  ])('changes %j by %j', (before, change, after) => {
    expect(retargeted(before, change)).toBe(after);
  });

  it('escapes the pipe of a new label in a table on a canvas card', () => {
    const before = canvas({ text: 'h|i\n-|-\n[[a]]|x' });
    expect(retargeted(before, { path: 'b', label: 'a' }, 'Map.canvas')).toBe(
      canvas({ text: 'h|i\n-|-\n[[b\\|a]]|x' }),
    );
  });

  it('leaves a link that reads back as the new path, wherever it stands', () => {
    const places = fc.constantFrom(
      ...['[[a.png]]', '[x](a.png)', '[x](<a.png>)', '<img src="a.png">', '[r]: a.png'].map(
        (text) => ['N.md', text],
      ),
      ...['"[[a.png]]"', "'[[a.png]]'", '[[a.png]]', 'a.png', '"a.png"'].map((value) => [
        'N.md',
        `---\nk: ${value}\n---`,
      ]),
      ['M.canvas', canvas({ file: 'a.png' })],
      ['M.canvas', canvas({ text: '"é"\n[x](a.png)' })],
      ['B.base', "filters: file.hasLink('a.png')"],
      ['B.base', 'filters: \'!file.hasLink("a.png")\''],
    );
    const names = fc.string({
      unit: fc.constantFrom(...["'", ' a', '%20', ...'é😀(),&@!{$-']),
      minLength: 1,
      maxLength: 4,
    });
    const readsBack = ([file, text], name) => {
      const path = `${name.trim()}.png`;
      const { links, frontmatter } = read(retargeted(text, { path }, file), file);
      expect(links.map((link) => link.path)).toEqual([path]);
      expect(frontmatter?.error).toBeUndefined();
    };
    fc.assert(fc.property(places, names, readsBack), { seed: 1, numRuns: 1500 });
  });
});
