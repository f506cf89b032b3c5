import { describe, expect, it } from 'vitest';
import { parseMarkdown } from '../../../src/core/markdown/parse';

const linksOf = (text) => parseMarkdown(text).links;
const targets = (text, counted = true) =>
  linksOf(text)
    .filter((link) => link.counted === counted)
    .map(({ path, subpath }) => path + subpath);

describe('a wikilink', () => {
  it.each([
    ['[[Note]]', { path: 'Note', subpath: '', embed: false }],
    ['![[a.png|120]]', { path: 'a.png', label: '120', embed: true }],
    ['[[Note#A#B|x|y]]', { path: 'Note', subpath: '#A#B', label: 'x|y' }],
    ['[[#^id]]', { path: '', subpath: '#^id' }],
    ['[[ Note | x ]]', { path: 'Note', label: 'x' }],
    ['[[|a]]', { path: '|a' }],
    ['[[a]b]]', { path: 'a]b' }],
    ['[[a]]]', { original: '[[a]]' }],
    ['[[a [[b]] c]]', { original: '[[b]]' }],
    ['[[https://x]]', { path: 'https://x' }],
    ['[[a%20b]]', { path: 'a%20b' }],
    ['[[Cafe\u0301\u00a0x]]', { path: 'Caf\u00e9 x' }],
    ['\\![[a]]', { embed: false }],
    ['😀 [[a]]', { start: 3, end: 8 }],
    ['a\r\n[[b]]', { start: 3, end: 8 }],
    ['a|b\n-|-\n[[N\\|t]]|x', { path: 'N', label: 't', original: '[[N\\|t]]', quoting: 'table' }],
  ])('is read from %j', (text, link) => {
    expect(linksOf(text)).toMatchObject([{ syntax: 'wiki', counted: true, ...link }]);
  });

  it.each(['[[a\nb]]', '\\[[a]]', '[[]]', '[[ ]]', '[[a]'])('is not read from %j', (text) => {
    expect(linksOf(text)).toEqual([]);
  });
});

describe('a Markdown link', () => {
  it.each([
    ['[x](a%20b.md#c%20d)', ['a b.md#c d']],
    ['[x](<a b.md>)', ['a b.md']],
    ['[x](a.md "Title")', ['a.md']],
    ['[x](a(1).md)', ['a(1).md']],
    ['[x](a\\(.md)', ['a(.md']],
    ['[x](a&amp;b.md)', ['a&b.md']],
    ['[x](www.a.com)', ['www.a.com']],
    ['[x](./a:b.md)', ['./a:b.md']],
    ['[x](a%26b%2C.md)', ['a%26b%2C.md']],
    ['[two\nlines](a.md)', ['a.md']],
    ['[![alt](i.png)](a.md)', ['a.md', 'i.png']],
    ['[![alt](i.png)](https://example.org)', ['i.png']],
    ['[x](https://example.org/a.md) [y](mailto:a@example.org)', []],
    ['[x](100%.md)', []],
    ['[x](a b.md)', []],
    ['[x]()', []],
    ['[x][ref]\n\n[ref]: a.md', []],
  ])('in %j names %j', (text, expected) => {
    expect(targets(text)).toEqual(expected);
  });
});

describe('links and tags', () => {
  const found = (context) => {
    const { links, tags } = parseMarkdown(context.replace('X', () => '[[a]] #b'));
    return [
      ...links.filter((link) => link.counted).map((link) => link.path),
      ...tags.map((tag) => tag.name),
    ];
  };

  it.each([
    '%% X %%',
    '%%\nX\n%%',
    '<span>X</span>',
    '# X',
    '> [!note] X',
    '> [!note]\n> X',
    '> text\nX',
    'h|i\n-|-\nX | y',
    '[^1]: X',
    '- one\n\t- X',
    '- one\n\n    X',
    'text\n    X',
    '$5 X and $6',
    '` X',
    '```\ncode\n```\nX',
    '<div>\n\nX',
    '<% never closed X',
  ])('count in %j', (context) => {
    expect(found(context)).toEqual(['a', 'b']);
  });

  it.each([
    'a <!-- X -->',
    '<!--\n\nX\n\n-->',
    '`X`',
    '`` ` X ``',
    '```\nX\n```',
    '~~~\n```\nX\n~~~',
    '````\n```\nX\n````',
    '> ```\n> X\n> ```',
    '- a\n  ```\n  X\n  ```',
    '    X',
    '$X$',
    '$$\nX\n$$',
    '<div>\nX\n</div>',
    '<% "X" %>',
    '<%*\nlet a;\n\n- X\n%>',
  ])('do not count in %j', (context) => {
    expect(found(context)).toEqual([]);
  });
});

describe('a use that the app does not count', () => {
  it.each([
    ['---\ncover: img/a b.png\n---\n', ['img/a b.png']],
    ['---\nup: [[Home]]\n---\n', ['Home']],
    ['---\nsee: "[[a]] and [[b]]"\n---\n', ['a', 'b']],
    ['---\nbanner: "![[a.png]]"\n---\n', ['a.png']],
    ['---\nup: "[[a]]"\nup: 2\n---\n', ['a']],
    ['<img alt="x" src="a%20b.png?v=2">', ['a b.png']],
    ["see <a href='a.md#H'>this</a>", ['a.md#H']],
    ['<video>\n<source src=a.mp4>\n</video>', ['a.mp4']],
    ['[ref]: <a b.md> "Title"', ['a b.md']],
    ['```ad-note\n![[a.png]] `[[code]]`\n```', ['a.png']],
    ['- x\n    ```ad-note\n    [[a]]\n    ```', ['a']],
    ['h|i\n-|-\n[[a|b]]|c', ['a']],
  ])('is found in %j', (text, expected) => {
    expect(targets(text, false)).toEqual(expected);
    expect(targets(text)).toEqual([]);
    for (const link of linksOf(text)) expect(text.slice(link.start, link.end)).toBe(link.original);
  });

  it.each([
    '---\nurl: https://example.org/a.png\nsite: example.com\nmail: a@b.de\nversion: v1.2\n---\n',
    '---\ntitle: Node.js\naliases: [README.md]\n---\n',
    '<img src="https://example.org/a.png"> <img src="//example.org/a.png"> <a href="#top">',
    '<!-- <img src="a.png"> -->',
    '[ref]: https://example.org',
  ])('is not found in %j', (text) => {
    expect(linksOf(text)).toEqual([]);
  });
});

describe('a link in a property', () => {
  it.each([
    ['up: "[[a|b]]"', { property: 'up', path: 'a', quoting: 'yaml-double' }, '[[a|b]]'],
    ["up: '[[it''s]]'", { path: "it's", quoting: 'yaml-single' }, "[[it''s]]"],
    ['up: "[[caf\\u00e9]]"', { path: 'café' }, '[[caf\\u00e9]]'],
    ['up: "[[a\n  b]]"', { path: 'a b' }, '[[a\n  b]]'],
    ['up: "[t](a%20b.md)"', { path: 'a b.md', syntax: 'markdown' }, '[t](a%20b.md)'],
    ['see:\n  - x\n  - "[[a]]"', { property: 'see.1' }, '[[a]]'],
    ['a:\n  b: ["[[c]]"]', { property: 'a.b.0' }, '[[c]]'],
    ['{"up": "[[a]]"}', { property: 'up' }, '[[a]]'],
  ])('has its place in %j', (yaml, expected, source) => {
    const text = `---\n${yaml}\n---\n`;
    const links = linksOf(text);
    expect(links).toMatchObject([{ counted: true, ...expected }]);
    expect(text.slice(links[0].start, links[0].end)).toBe(source);
  });
});

describe('a template', () => {
  it('field case 20: has no links, tags or flaws from Templater expressions', () => {
    const { links, tags, flaws, frontmatter } = parseMarkdown(
      '---\ndue: <% tp.date.now("YYYY") %>\nup: "[[<% area %>]]"\n---\n' +
        '[[<% tp.file.title %>]] [a](<% url %>) [b](x/<% name %>.md) #year/<% year %>',
    );
    expect([...links, ...tags, ...flaws]).toEqual([]);
    expect(frontmatter.values.due).toBe('<% tp.date.now("YYYY") %>');
  });

  it('keeps a link of which only the label is an expression', () => {
    expect(targets('[[Home|<% tp.file.title %>]] <% x %> [[Next]]')).toEqual(['Home', 'Next']);
  });
});
