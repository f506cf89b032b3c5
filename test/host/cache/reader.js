// A note's cached metadata. It shares no code with src/, so that each can show up the other.
import { parse } from 'yaml';
import { linkInProperty, readInline } from './inline.js';
import { HEADING, LIST_ITEM, proseOf, sectionsOf } from './sections.js';

const BLOCK_ID = /(?:^|\s)\^([a-z\d-]+)\s*$/i;

class Source {
  starts = [0];

  constructor(text) {
    this.text = text;
    this.lines = text.split(/\r?\n/);
    for (const { index } of text.matchAll(/\n/g)) this.starts.push(index + 1);
  }

  /** `line` is any line at or before the offset. */
  point(offset, line) {
    while (this.starts[line + 1] <= offset) line += 1;
    return { line, col: offset - this.starts[line], offset };
  }

  span({ first, last }, indent = 0) {
    const end = this.starts[last] + this.lines[last].length;
    return { start: this.point(this.starts[first] + indent, first), end: this.point(end, last) };
  }
}

function linksInProperties(value, keys = []) {
  if (typeof value === 'string') {
    const link = linkInProperty(value);
    return link ? [{ key: keys.join('.'), ...link }] : [];
  }
  const entries = Object.entries(value ?? {});
  return entries.flatMap(([key, inner]) => linksInProperties(inner, [...keys, key]));
}

function parseProperties(yaml) {
  try {
    const value = parse(yaml, { logLevel: 'error' });
    return value?.constructor === Object ? JSON.parse(JSON.stringify(value)) : undefined;
  } catch {
    return undefined; // The app indexes the body of a note with bad YAML, and says nothing.
  }
}

/** Returns the first line of the body. */
function readFrontmatter(source, cache) {
  const { lines } = source;
  if (lines[0] !== '---') return 0;
  const last = lines.findIndex((line, at) => at > 0 && line.startsWith('---'));
  if (last === -1) return 0;
  const position = source.span({ first: 0, last });
  cache.sections = [{ type: 'yaml', position }];
  const frontmatter = parseProperties(lines.slice(1, last).join('\n'));
  if (frontmatter) {
    const frontmatterLinks = linksInProperties(frontmatter);
    Object.assign(cache, { frontmatter, frontmatterLinks, frontmatterPosition: position });
  }
  return last + 1;
}

function readHeading(source, section) {
  const [line, underline] = source.lines.slice(section.first, section.last + 1);
  const [, hashes, heading = ''] = HEADING.exec(line) ?? [];
  const position = source.span(section);
  if (hashes) return { heading, level: hashes.length, position };
  return { heading: line.trim(), level: underline.startsWith('=') ? 1 : 2, position };
}

function readLinksAndTags(source, run, cache) {
  const span = source.span(run);
  const base = span.start.offset;
  const { links, tags } = readInline(source.text.slice(base, span.end.offset), run.inTable);
  for (const { start, end, embed, ...found } of [...links, ...tags]) {
    const position = {
      start: source.point(base + start, run.first),
      end: source.point(base + end, run.first),
    };
    const kind = found.tag ? 'tags' : embed ? 'embeds' : 'links';
    (cache[kind] ??= []).push({ ...found, position });
  }
}

/** `open` holds the items that this one could be nested in. */
function readListItem(source, run, open) {
  const [match, prefix, , task] = LIST_ITEM.exec(source.lines[run.first]) ?? [];
  if (match === undefined) return undefined;
  const depth = prefix.replaceAll('\t', '    ').length;
  open.top ??= run.first;
  while (open.at(-1)?.depth >= depth) open.pop();
  const parent = open.at(-1)?.line ?? -(open.top || 1);
  open.push({ depth, line: run.first });
  return { parent, position: source.span(run, prefix.length), ...(task && { task }) };
}

function readSection(source, section, cache) {
  const entry = { type: section.type, position: source.span(section) };
  const previous = cache.sections?.at(-1);
  const openItems = [];
  for (const run of proseOf(source.lines, section)) {
    readLinksAndTags(source, run, cache);
    const item = section.type !== 'comment' && readListItem(source, run, openItems);
    if (item) (cache.listItems ??= []).push(item);
    const id = BLOCK_ID.exec(source.lines[run.last])?.[1];
    if (!id) continue;
    const standsAlone = source.lines[section.first].trim() === `^${id}`;
    const owner = item || (standsAlone && previous) || entry;
    owner.id = id;
    (cache.blocks ??= {})[id.toLowerCase()] ??= { id, position: owner.position };
  }
  if (section.type === 'heading') (cache.headings ??= []).push(readHeading(source, section));
  (cache.sections ??= []).push(entry);
}

/** Positions count from after any BOM, and count a CR too. Empty fields are left out. */
export function readNote(text) {
  const source = new Source(text);
  const cache = {};
  const body = readFrontmatter(source, cache);
  for (const section of sectionsOf(source.lines, body)) readSection(source, section, cache);
  return cache;
}

export function linksOfNote({ frontmatterLinks = [], links = [], embeds = [] }) {
  return [...frontmatterLinks, ...links, ...embeds].map(({ link }) => link);
}

export function linksOfCanvas(text) {
  try {
    return JSON.parse(text).nodes.flatMap((node) =>
      node.type === 'text' ? linksOfNote(readNote(node.text)) : (node.file ?? []),
    );
  } catch {
    return []; // The app opens a malformed canvas as an empty one.
  }
}
