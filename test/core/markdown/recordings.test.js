// The parser against metadata that the Tasks plugin's authors recorded from the real app.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseMarkdown } from '../../../src/core/markdown/parse';
import { tagsOf } from '../../../src/core/markdown/properties';
import { canvasLinks } from '../../../src/core/vault/canvas-links';
import { withoutMd } from '../../../src/core/vault/paths';
import { resolveLink, resolvePath, withFiles } from '../../../src/core/vault/resolver';
import { hasCorpora, unpack } from '../../corpora';

function readRecordings() {
  const { dir, remove } = unpack('recordings');
  const read = (file) => readFileSync(path.join(dir, file), 'utf8');
  const corpus = {
    recordings: readdirSync(path.join(dir, 'metadata'))
      .filter((name) => name.endsWith('.json'))
      .map((name) => JSON.parse(read(`metadata/${name}`))),
    paths: read('metadata/vault-paths.txt').trim().split('\n'),
    resolvedLinks: JSON.parse(read('metadata/metadataCache/resolvedLinks.json')),
    unresolvedLinks: JSON.parse(read('metadata/metadataCache/unresolvedLinks.json')),
    bases: JSON.parse(read('bases/expressions.json')).context,
    canvas: read('canvas/tasks-demo.canvas'),
  };
  remove();
  return corpus;
}

const lookUp = (paths) => withFiles(() => undefined, paths);

/** How often a file links to each target, in the shape of the app's two tables. */
function countTargets(links, source, filesNamed) {
  const counts = { resolved: {}, unresolved: {} };
  for (const link of links.filter(({ counted }) => counted)) {
    const target = resolveLink(link, source, filesNamed)?.target;
    const [table, key] = target
      ? [counts.resolved, target]
      : [counts.unresolved, withoutMd(link.path)];
    table[key] = (table[key] ?? 0) + 1;
  }
  return counts;
}

/** Our reading of a note, in the shape of the app's cache. */
function asCache(text, markdown) {
  const point = (offset) => {
    const lines = text.slice(0, offset).split('\n');
    return { line: lines.length - 1, col: lines.at(-1).length, offset };
  };
  const position = ({ start, end }) => ({ start: point(start), end: point(end) });
  const reference = ({ path: file, subpath, original, label }) => ({
    link: file + subpath,
    original,
    displayText: label ?? (file + subpath).split('#').filter(Boolean).join(' > '),
  });
  const placed = (link) => ({ ...reference(link), position: position(link) });
  const idOf = (span) =>
    markdown.blockIds.find(({ block }) => block.start === span.start && block.end === span.end)?.id;

  const { frontmatter, items } = markdown;
  const counted = markdown.links.filter((link) => link.counted);
  const inBody = counted.filter((link) => link.property === undefined);
  const hasValues = Object.keys(frontmatter?.values ?? {}).length > 0;
  const sections = [
    ...(frontmatter ? [{ ...frontmatter, type: 'yaml' }] : []),
    ...markdown.sections,
  ];
  return {
    links: inBody.filter((link) => !link.embed).map(placed),
    embeds: inBody.filter((link) => link.embed).map(placed),
    frontmatterLinks: counted
      .filter((link) => link.property !== undefined)
      .map((link) => ({ ...reference(link), key: link.property })),
    tags: markdown.tags.map((tag) => ({ tag: `#${tag.name}`, position: position(tag) })),
    headings: markdown.headings.map((heading) => ({
      heading: heading.text,
      level: heading.level,
      position: position(heading),
    })),
    blocks: Object.fromEntries(
      markdown.blockIds.map(({ id, block }) => [
        id.toLowerCase(),
        { id, position: position(block) },
      ]),
    ),
    listItems: items.map((item) => ({
      parent: item.parent < 0 ? 'none' : point(items[item.parent].start).line,
      task: item.task,
      position: position(item),
    })),
    sections: sections.map((section) => ({
      type: section.type,
      id: idOf(section),
      position: position(section),
    })),
    frontmatter: hasValues ? frontmatter.values : undefined,
    frontmatterPosition: hasValues ? position(frontmatter) : undefined,
  };
}

const NOTHING = { links: [], embeds: [], frontmatterLinks: [], tags: [], headings: [], blocks: {} };

describe.skipIf(!hasCorpora)('the recordings of the real app', () => {
  const corpus = hasCorpora ? readRecordings() : { recordings: [], paths: [] };
  const { recordings, resolvedLinks, unresolvedLinks, bases } = corpus;
  const filesNamed = lookUp(corpus.paths);

  it('are all there', () => {
    expect(recordings).toHaveLength(89);
  });

  it.each(recordings)('agree with the parser on $filePath', (recording) => {
    const { fileContents, cachedMetadata, getAllTags } = recording;
    const markdown = parseMarkdown(fileContents);
    // For an item at the top, the app gives a negative line number that we have no use for.
    const listItems = (cachedMetadata.listItems ?? []).map((item) => ({
      ...item,
      parent: item.parent < 0 ? 'none' : item.parent,
    }));
    expect(asCache(fileContents, markdown)).toEqual({ ...NOTHING, ...cachedMetadata, listItems });
    expect(tagsOf(markdown).map((name) => `#${name}`)).toEqual(getAllTags);
  });

  it.each(recordings)('agree with the resolver on $filePath', (recording) => {
    const { filePath, fileContents, resolveLinkToPath } = recording;
    const { links } = parseMarkdown(fileContents);
    const destinations = Object.keys(resolveLinkToPath).map((written) => {
      const link = links.find(({ path: file, subpath }) => file + subpath === written);
      return [written, resolveLink(link, filePath, filesNamed)?.target ?? null];
    });
    expect(Object.fromEntries(destinations)).toEqual(resolveLinkToPath);
    expect(countTargets(links, filePath, filesNamed)).toEqual({
      resolved: resolvedLinks[filePath],
      unresolved: unresolvedLinks[filePath],
    });
  });

  it('agree on the links of a canvas', () => {
    const source = 'Manual Testing/Frontmatter/Frontmatter code.canvas';
    const { resolved } = countTargets(canvasLinks(corpus.canvas).links, source, filesNamed);
    expect(resolved).toEqual(resolvedLinks[source]);
  });

  it('agree on every link that Bases resolved', () => {
    const files = lookUp(bases.files.map((file) => file.path));
    // The table also lists each attachment by its stem. No recorded link or expression uses one,
    // and the app's manual says that a link to an attachment needs the extension.
    const stems = bases.files.filter(({ ext }) => ext !== 'md').map(({ basename }) => basename);
    const table = Object.entries(bases.linkResolutions).filter(([name]) => !stems.includes(name));
    const cases = [
      ...bases.files.flatMap((file) =>
        [...(file.links ?? []), ...(file.embeds ?? [])].map((link) => [
          file.path,
          link.path,
          link.resolvedPath,
        ]),
      ),
      ...table.map((pair) => [bases.file.path, ...pair]),
    ];
    const ours = cases.map(([source, written]) => {
      const resolution = resolvePath(written.split('#')[0], source, files);
      return [source, written, resolution?.target ?? null];
    });
    expect(cases.length).toBeGreaterThan(100);
    expect(ours).toEqual(cases);
  });
});
