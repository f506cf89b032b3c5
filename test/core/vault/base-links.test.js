import { describe, expect, it } from 'vitest';
import { baseLinks } from '../../../src/core/vault/base-links';

const read = (text) => baseLinks(text, { start: 0, end: text.length });
const paths = (links) => links.map((link) => link.path);

describe('baseLinks', () => {
  it.each([
    ['filters: file.inFolder("A/B/")', [], ['A/B']],
    ['filters: \'!file.folder == "A"\'', [], ['A']],
    ['filters: "file.path.startsWith(\\"A\\")"', [], ['A']],
    [
      "filters:\n  and:\n    - file.hasLink(\"Note#H\")\n    - x == link('It\\'s')",
      ['Note', "It's"],
      [],
    ],
    ['filters: up == "[[Home]]"', ['Home'], []],
    ['formulas:\n  pic: if(x, "a.png", "none")', ['a.png'], []],
    ['views:\n  - image: img/a.png', ['img/a.png'], []],
    ['filters: status == "done"\nviews:\n  - order: [file.name, note.due]', [], []],
    ['filters:\r  and:\r    - file.inFolder("A")\r', [], ['A']],
    ['filters: [unclosed', [], []],
  ])('finds in %j the files %j and the folders %j', (text, files, folders) => {
    const { links, folderLinks } = read(text);
    expect([paths(links), paths(folderLinks)]).toEqual([files, folders]);
    expect(links.filter((link) => link.counted)).toEqual([]);
  });

  it('keeps its places inside a callout', () => {
    const text = '> filters:\n>   and:\n>     - file.inFolder("A")';
    expect(read(text).folderLinks).toMatchObject([
      { start: text.indexOf('A'), expressionQuote: '"' },
    ]);
  });

  it.each(['[', '- '])('survives YAML that nests %j without end', (opener) => {
    expect(read(opener.repeat(10_000)).links).toEqual([]);
  });
});
