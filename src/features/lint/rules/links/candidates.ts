// The files that a broken link may have meant.
import { compareText, groupBy, memoized, unique } from '../../../../core/collections';
import { aliasesOf, propertyStrings } from '../../../../core/markdown/properties';
import { countersOf, MAX_SLIPS, nearest, slugOf } from '../../../../core/text/similarity';
import { catalog } from '../../../../core/vault/catalog';
import { derivedByKey, sameJson } from '../../../../core/vault/derived';
import type { Note } from '../../../../core/vault/file';
import { fold, folderOf, nameOf, stemOf, withoutMd } from '../../../../core/vault/paths';
import { isExcluded, isRawSource, isTemplate } from '../../../../core/vault/roles';
import type { VaultIndex } from '../../../../core/vault/vault-index';

export interface Candidates {
  paths: string[];
  /** How they fit, as the end of a sentence about one of them. */
  fit: string;
  /** Whether one file that fits this way is beyond doubt. */
  certain: boolean;
}

/** Every project has its own of these, so a namesake elsewhere in the vault is seldom the one meant. */
const COMMON_NAME =
  /^_?(readme|index|home|licen[sc]e|changelog|contributing|todo|notes|overview|skill|agents|claude|untitled|image|logo|icon|screenshot|demo|preview)\d*$/;
/** Names that share their start or end are compared. This many letters keep such groups small. */
const AFFIX_LENGTH = 2;
/** A group larger than this is a numbered or generated series, where near names mean nothing. */
const MAX_GROUP = 2000;

function titlesOf(note: Note): string[] {
  const titles = propertyStrings(note, 'title');
  const [first] = note.headings;
  return titles.length === 0 && first?.level === 1 ? [first.text] : titles;
}

/** From the slug of a name, title or alias to the files that go by it. */
export const names = catalog<'name' | 'title' | 'alias'>((file, add) => {
  add(slugOf(withoutMd(nameOf(file.path))), 'name');
  if (file.kind !== 'note') return add(`stem ${slugOf(stemOf(file.path))}`, 'name');
  for (const title of titlesOf(file)) add(slugOf(title), 'title');
  // The old key counts too, or renaming it would leave links to mend in a second run.
  const old = propertyStrings(file, 'alias').flatMap((value) => value.split(','));
  for (const alias of [...aliasesOf(file), ...old]) add(slugOf(alias), 'alias');
});

function groupsOf(slug: string, length: number): string[] {
  const rest = `${length} ${countersOf(slug)}`;
  return [`${slug.slice(0, AFFIX_LENGTH)}>${rest}`, `<${slug.slice(-AFFIX_LENGTH)}${rest}`];
}

export const spellings = catalog<string>((file, add) => {
  const slug = slugOf(withoutMd(nameOf(file.path)));
  for (const group of groupsOf(slug, slug.length)) add(group, slug);
});

/** Never a template, and files that are set aside only when no other fits. */
function preferred(vault: VaultIndex, paths: Iterable<string>): string[] {
  const real = unique(paths)
    .filter((path) => !isTemplate(vault, path))
    .sort(compareText);
  const inUse = real.filter((path) => !isExcluded(vault, path) && !isRawSource(vault, path));
  return inUse.length > 0 ? inUse : real;
}

const MOVED = 'is in another folder';
const FITS = {
  name: 'has that name in another spelling',
  title: 'has that title',
  alias: 'has that alias',
};

export const namedBy = derivedByKey((vault, name): Candidates | undefined => {
  const slug = slugOf(withoutMd(name));
  const found = names.get(vault, slug);
  const paths = slug === '' ? [] : preferred(vault, found.keys());
  const [first = ''] = paths;
  const how = found.get(first)?.at(-1);
  // A canvas card needs the whole path, so there the very name may not be enough.
  const fit = nameOf(first) === name ? MOVED : how && FITS[how];
  return fit === undefined ? undefined : { paths, fit, certain: !COMMON_NAME.test(slug) };
}, sameJson);

const filesNamed = derivedByKey((vault, name) => {
  const files = vault.filesNamed(name) ?? vault.filesNamed(`${name}.md`);
  return preferred(vault, files?.keys() ?? []);
}, sameJson);

function movedFrom(vault: VaultIndex, linkpath: string): Candidates | undefined {
  const name = fold(nameOf(linkpath));
  const paths = filesNamed(vault, name);
  if (paths.length === 0) return undefined;
  const isAddress = /^(www\.|\/\/|[\w-]+\.(com|org|net|io)\/)/i.test(linkpath);
  return {
    paths,
    fit: MOVED,
    certain: !isAddress && !COMMON_NAME.test(stemOf(name)),
  };
}

const byFolder = memoized(({ paths }: Candidates) =>
  groupBy(paths, (path) => slugOf(nameOf(folderOf(path)))),
);

/** `[[concepts/Neural Networks]]` is certain only if the note of that title is in such a folder. */
function namedInFolder(vault: VaultIndex, linkpath: string): Candidates | undefined {
  const found = namedBy(vault, nameOf(linkpath));
  const folder = slugOf(nameOf(folderOf(linkpath)));
  const inside = found && (folder === '' ? found.paths : byFolder(found).get(folder));
  return found && (inside?.length ? { ...found, paths: inside } : { ...found, certain: false });
}

function lackingExtension(vault: VaultIndex, linkpath: string): Candidates | undefined {
  const paths = preferred(vault, names.get(vault, `stem ${slugOf(nameOf(linkpath))}`).keys());
  return paths.length > 0
    ? { paths, fit: 'needs its extension in a link', certain: false }
    : undefined;
}

function spelledAlike(vault: VaultIndex, linkpath: string): Candidates | undefined {
  const slug = slugOf(withoutMd(nameOf(linkpath)));
  const lengths = Array.from(
    { length: 2 * MAX_SLIPS + 1 },
    (_, step) => slug.length - MAX_SLIPS + step,
  );
  const alike = lengths
    .flatMap((length) => groupsOf(slug, length))
    .map((group) => spellings.get(vault, group))
    .filter((group) => group.size <= MAX_GROUP)
    .flatMap((group) => [...group].map(([path, [other]]) => [path, other ?? ''] as const));
  const paths = preferred(vault, nearest(slug, alike));
  return paths.length > 0
    ? { paths, fit: 'is spelled almost the same', certain: false }
    : undefined;
}

/** The surest kind of fit that any file has. */
export const candidatesFor = derivedByKey((vault, linkpath): Candidates | undefined => {
  const hasFolder = linkpath.includes('/');
  const isPath = /^\.{0,2}\//.test(linkpath);
  return (
    (isPath ? undefined : namedBy(vault, linkpath)) ??
    (hasFolder ? (movedFrom(vault, linkpath) ?? namedInFolder(vault, linkpath)) : undefined) ??
    lackingExtension(vault, linkpath) ??
    spelledAlike(vault, linkpath)
  );
}, sameJson);
