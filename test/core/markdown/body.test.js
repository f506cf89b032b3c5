import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseMarkdown } from '../../../src/core/markdown/parse';

const sourcesOf = (text, spans) => spans.map(({ start, end }) => text.slice(start, end));
const read = (text, list) => sourcesOf(text, parseMarkdown(text)[list]);

describe('headings', () => {
  it.each([
    ['# A\n###### B', ['1 A', '6 B']],
    ['## **A** [[b]] ^id', ['2 **A** [[b]] ^id']],
    ['# A ##\n# C#', ['1 A', '1 C#']],
    ['A\n===\n\nB\n---', ['1 A', '2 B']],
    ['# A\r\ntext\r\n', ['1 A']],
    ['#A\n####### B', []],
    ['> # A\n\n- # B', []],
    ['```\n# A\n```\n%%\n# B\n%%', []],
  ])('of %j are %j', (text, expected) => {
    expect(
      parseMarkdown(text).headings.map((heading) => `${heading.level} ${heading.text}`),
    ).toEqual(expected);
  });
});

describe('tags', () => {
  it.each([
    ['#a/b_c-d #日本語 #🌱 #y1984', ['#a/b_c-d', '#日本語', '#🌱', '#y1984']],
    ['#a, #b. #c’s #d—e', ['#a', '#b', '#c', '#d']],
    ['**bold**#a [[x]]#b \\[#c', ['#a', '#b', '#c']],
    ['#1984 word#x 注：#x \\#x # x', []],
    ['https://example.org/#top [[a#b]] [x](a.md#b)', []],
  ])('of %j are %j', (text, expected) => {
    expect(read(text, 'tags')).toEqual(expected);
  });

  it('field case 14: are not CSS colours or issue numbers', () => {
    expect(
      read('<span style="color: #AB12CD">x</span> [bug #77](https://example.org)', 'tags'),
    ).toEqual([]);
  });
});

describe('a block id', () => {
  it.each([
    ['one\ntwo ^a-1', 'a-1', 'one\ntwo ^a-1'],
    ['- one ^A\n- two', 'A', '- one ^A'],
    ['> quote\n\n^q', 'q', '> quote'],
    ['a|b\n-|-\n\n^t', 't', 'a|b\n-|-'],
    ['text ^id\r\n', 'id', 'text ^id'],
  ])('in %j is %j and names %j', (text, id, block) => {
    const { blockIds } = parseMarkdown(text);
    expect(blockIds.map((found) => [found.id, ...sourcesOf(text, [found.block])])).toEqual([
      [id, block],
    ]);
  });

  it.each(['x^2', 'a ^id b', 'a ^id\nb', '`a ^id`', '```\na ^id\n```'])('is not in %j', (text) => {
    expect(parseMarkdown(text).blockIds).toEqual([]);
  });
});

describe('the blocks of a note', () => {
  it('give list items their parent, checkbox and text', () => {
    expect(parseMarkdown('- [ ] a\n\t1. [/] b\n- [c](d)').items).toMatchObject([
      { parent: -1, task: ' ', ordered: false, textStart: 6 },
      { parent: 0, task: '/', ordered: true },
      { parent: -1, textStart: 20 },
    ]);
  });

  it('have no list items in a block comment', () => {
    expect(read('%%\n- a\n%%\n- b', 'items')).toEqual(['- b']);
  });

  it('end in a comment when a line opens one, but not for a stray marker', () => {
    expect(read('a\n\n%% b\n\n# c', 'comments')).toEqual(['%% b\n\n# c']);
    expect(read('a %% b\n\n# c', 'comments')).toEqual([]);
  });

  it('give a fence its language and content', () => {
    const text = '```js title\r\na\r\nb\r\n```\r\n';
    const [fence] = parseMarkdown(text).fences;
    expect([fence.language, ...sourcesOf(text, [fence.content])]).toEqual(['js', 'a\r\nb']);
  });

  it('have footnotes, defined or not', () => {
    expect(parseMarkdown('a[^1] b[^x] ^[inline]\n\n[^1]: c').footnotes).toMatchObject([
      { id: '1', role: 'reference' },
      { id: 'x', role: 'reference' },
      { id: '1', role: 'definition' },
    ]);
  });

  it('have callouts at any depth', () => {
    expect(read('> [!tip]- A\n> > [!faq|wide]\n\n> [!x](y.md)', 'callouts')).toEqual([
      'tip',
      'faq',
    ]);
  });

  it('have as prose only the words that a reader sees', () => {
    const text =
      '# Head\n- [ ] one [[a]] two `b` #c $d$ %%e%% https://example.org [f](g) <b>three</b>';
    expect(read(text, 'prose')).toEqual(['one', 'two', 'three']);
  });

  it('read markers nested more than 50 deep as text', () => {
    const { items, links } = parseMarkdown(`${'- '.repeat(5000)}[[a]]`);
    expect([items.length, links.length]).toEqual([50, 1]);
  });
});

describe('a flaw', () => {
  it.each([
    ['```js\na', 'unclosed-fence', '```'],
    ['%% a\n\nb', 'unclosed-comment', '%%'],
    ['<!-- a\n\nb', 'unclosed-html-comment', '<!--'],
    ['$$\na', 'unclosed-math', '$$'],
    ['a|b\n-|-\n[[c|d]]|e', 'table-link-pipe', '[[c|d]]'],
    ['see [a](b c.md)', 'spaced-link', '[a](b c.md)'],
    ['text ^my_id', 'invalid-block-id', '^my_id'],
  ])('in %j is %s', (text, kind, source) => {
    expect(parseMarkdown(text).flaws).toMatchObject([{ kind }]);
    expect(read(text, 'flaws')).toEqual([source]);
  });

  it.each([
    '```a``` b',
    '100%% sure',
    'costs $$ here',
    '$$a$$',
    '[[a|b]] | c',
    '[sic](as they say)',
    '[a](https://example.org/b c.pdf)',
    'nice ^_^',
    'see above ^^',
    '`[a](b c.md)`',
  ])('is not seen in %j', (text) => {
    expect(parseMarkdown(text).flaws).toEqual([]);
  });
});

describe('any mix of syntax', () => {
  const PIECES = [
    ...[
      '[',
      ']',
      '[[',
      ']]',
      '![[a]]',
      '[b](c.md)',
      '(',
      ')',
      '](',
      '[^1]',
      '[^1]: ',
      '[r]: d',
      '!',
    ],
    ...[
      '\n',
      '\n',
      '\n\n',
      ' ',
      '\t',
      '    ',
      '> ',
      '- ',
      '1. ',
      '[ ] ',
      '# ',
      '---',
      '===',
      '[!tip]',
    ],
    ...[
      '`',
      '```',
      '```ad-x\n',
      '$',
      '$$',
      '%%',
      '<%',
      '%>',
      '<!--',
      '-->',
      '<div>',
      '<a href="e">',
      '<',
    ],
    ...['|', '\n-|-\n', '\\', '#t', ' ^id', 'word', 'é😀', 'http://x', 'a@b.de', '"'],
  ];
  const notes = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' })
    .map((pieces) => pieces.join(''));
  const forAll = (check) => fc.assert(fc.property(notes, check), { seed: 1, numRuns: 2000 });
  const listsOf = (text) =>
    Object.entries(parseMarkdown(text)).filter(([, list]) => Array.isArray(list));

  it('gives spans that are in order and inside the text', () => {
    forAll((text) => {
      const wrong = listsOf(text).filter(([, spans]) =>
        spans.some(
          ({ start, end }, index) =>
            start < (spans[index - 1]?.start ?? 0) || end < start || end > text.length,
        ),
      );
      expect(wrong).toEqual([]);
    });
  });

  it('gives links that are where they say, and prose that is outside links, tags and code', () => {
    forAll((text) => {
      const { links, tags, code, prose } = parseMarkdown(text);
      const inBody = links.filter((link) => link.property === undefined);
      expect(sourcesOf(text, inBody)).toEqual(inBody.map((link) => link.original));
      const touches = (a) =>
        [...links, ...tags, ...code].some((b) => a.start < b.end && b.start < a.end);
      expect(prose.filter(touches)).toEqual([]);
      expect(sourcesOf(text, prose).join('')).not.toContain('\n');
    });
  });

  it('is read alike with any line ending', () => {
    const reading = (text) =>
      listsOf(text).map(([name, spans]) => [
        name,
        sourcesOf(text, spans).map((source) => source.replace(/\r\n?/g, '\n')),
      ]);
    forAll((text) => {
      expect(reading(text.replaceAll('\n', '\r\n'))).toEqual(reading(text));
      expect(reading(text.replaceAll('\n', '\r'))).toEqual(reading(text));
    });
  });
});
