// The parser on real vaults, against other parsers and against what was checked in those vaults.
import { GFM, parser } from '@lezer/markdown';
import { describe, expect, it } from 'vitest';
import { parseBody, parseMarkdown } from '../../../src/core/markdown/parse';
import { readFlatYaml } from '../../../src/core/markdown/yaml/flat';
import { readYaml } from '../../../src/core/markdown/yaml/full';
import { hasCorpora } from '../../corpora';
import { notesOf, VAULTS } from './corpus-notes';

const WIKILINK = /^!?\[\[(?:(?!\[\[|\]\]).)+\]\]/;
const lezer = parser.configure([
  GFM,
  {
    defineNodes: ['Wikilink'],
    parseInline: [
      {
        name: 'Wikilink',
        before: 'Link',
        parse(inline, next, at) {
          if (!'[!'.includes(String.fromCharCode(next))) return -1;
          const [link] = WIKILINK.exec(inline.slice(at, inline.end)) ?? [];
          return link ? inline.addElement(inline.elt('Wikilink', at, at + link.length)) : -1;
        },
      },
    ],
  },
]);

/** Lezer knows no comments, math or Templater, so their markers become plain text for both. */
const commonPart = (text) =>
  text
    .slice(parseMarkdown(text).bodyStart)
    .replaceAll('\r\n', '\n')
    .replace(/%%|<%|\$/g, 'x');

/** Where things start, as Lezer reads them. */
function lezerStarts(text) {
  const starts = { links: [], headings: [], fences: [], code: [], items: [] };
  const tables = [];
  const isInternal = (node) => {
    const opening = node.getChildren('LinkMark').find(({ from }) => text[from] === '(');
    const url = opening?.nextSibling;
    return url?.name === 'URL' && !text.slice(url.from, url.to).includes(':');
  };
  lezer.parse(text).iterate({
    enter({ name, from, to, node }) {
      if (name === 'Table') tables.push({ from, to });
      if (name === 'Wikilink' || (/^(Link|Image)$/.test(name) && isInternal(node)))
        starts.links.push(from);
      if (name.startsWith('ATXHeading') && node.parent.name === 'Document')
        starts.headings.push(from);
      if (name === 'FencedCode') starts.fences.push(from);
      if (name === 'InlineCode') starts.code.push(node.firstChild.to);
      if (name === 'ListMark' && '-*+'.includes(text[from])) starts.items.push(from);
    },
  });
  return { starts, tables };
}

/**
 * The same for our parser. Left out of both is what we read otherwise on purpose:
 * underlined headings of several lines, `2.` breaking into a paragraph, pipes in a table's code.
 */
function ourStarts(text) {
  const { links, headings, fences, code, items } = parseBody(text);
  const startsOf = (spans) => spans.map(({ start }) => start);
  return {
    links: startsOf(links.filter((link) => link.counted)),
    headings: startsOf(headings.filter(({ start }) => text[start] === '#')),
    fences: startsOf(fences),
    code: startsOf(code),
    items: items
      .filter((item) => !item.ordered)
      .map(({ start }) => start + text.slice(start).search(/\S/)),
  };
}

function differences({ file, text: note }) {
  const text = commonPart(note);
  const ours = ourStarts(text);
  const lineAt = (at) => text.slice(text.lastIndexOf('\n', at) + 1).split('\n', 1)[0];
  const { starts, tables } = lezerStarts(text);
  const inTable = (at) => tables.some(({ from, to }) => from <= at && at < to);
  return Object.entries(starts).flatMap(([kind, theirs]) =>
    [
      ...theirs.filter((at) => !ours[kind].includes(at)),
      ...ours[kind].filter((at) => !theirs.includes(at)),
    ]
      .filter((at) => kind !== 'code' || !inTable(at))
      .map((at) => `${file}: ${kind}: ${lineAt(at)}`),
  );
}

/** Each was read in its note and is a real fault. The other vaults have none. */
const FLAWS = {
  'para-ocrosby': [
    'table-link-pipe',
    'table-link-pipe',
    'table-link-pipe',
    'table-link-pipe',
    'unclosed-fence',
  ],
  'wiki-labs': ['unclosed-fence'],
};

describe.skipIf(!hasCorpora).each(VAULTS)('the notes of %s', (vault) => {
  const notes = hasCorpora ? notesOf(vault) : [];

  it('have the links, headings, code and list items that Lezer finds', () => {
    expect(notes.length).toBeGreaterThan(0);
    expect(notes.flatMap(differences)).toEqual([]);
  });

  it('have no flaws but the real ones', () => {
    const kinds = notes.flatMap(({ text }) => parseMarkdown(text).flaws.map(({ kind }) => kind));
    expect(kinds.sort()).toEqual(FLAWS[vault] ?? []);
  });

  it('have the same properties by the quick reader as by the yaml package', () => {
    for (const { file, text } of notes) {
      const content = parseMarkdown(text).frontmatter?.content;
      const properties = content && readFlatYaml(text, content);
      if (properties) expect({ properties }, file).toEqual(readYaml(text, content));
    }
  });
});
