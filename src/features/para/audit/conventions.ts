// Which parts of the method a vault keeps to. A rule holds it only to those.
import { catalog } from '../../../core/vault/catalog';
import { derived, sameJson } from '../../../core/vault/derived';
import type { Note } from '../../../core/vault/file';
import { folderOf, isWithin, nameOf, relativePath } from '../../../core/vault/paths';
import {
  isDailyNote,
  isEntryNote,
  isExcluded,
  isRawSource,
  isTemplate,
  whyProtected,
} from '../../../core/vault/roles';
import type { VaultIndex } from '../../../core/vault/vault-index';
import { changelogPath } from '../changelog';
import { NEIGHBOUR_NAMES } from '../folder-names';
import { bareName, CATEGORIES, categoryOf, layoutOf, roleOf } from '../layout';
import { hasValue } from '../properties';
import { entriesOf } from '../wording-cues';

/** `Projects` alone is just a folder. */
const FEWEST_ROOTS = 3;
/** The share of notes that makes something a habit, so that the rest are the exceptions. */
const HABIT_SHARE = 0.75;
const NEIGHBOURS = new Set(entriesOf(NEIGHBOUR_NAMES).map(bareName));

const hasRoots = (vault: VaultIndex): boolean =>
  CATEGORIES.filter((category) => !layoutOf(vault).proposed.includes(category)).length >=
  FEWEST_ROOTS;

/** Whether a note is one that PARA properties are meant for. */
export function takesProperties(vault: VaultIndex, note: Note): boolean {
  return !whyProtected(vault, note) && !note.frontmatter?.error && !isEntryNote(note.path);
}

const PARA_KEYS = ['para_type', 'status', 'review_date'];

export const notesWithKey = catalog<boolean>((file, add) => {
  if (file.kind !== 'note') return;
  for (const key of PARA_KEYS) if (hasValue(file, key)) add(key, true);
});

const notePaths = (vault: VaultIndex) =>
  vault
    .paths()
    .filter((path) => /\.md$/i.test(path) && !isExcluded(vault, path) && !isTemplate(vault, path));

const activeNotes = derived((vault) => {
  const layout = layoutOf(vault);
  return notePaths(vault).filter(
    (path) => (categoryOf(layout, path) ?? 'archive') !== 'archive' && !isEntryNote(path),
  );
});

/** The PARA properties that most filed notes have. Without `para_type`, `status` is the user's own. */
export const usualKeys = derived((vault): string[] => {
  const isUsual = (key: string) => {
    const having = notesWithKey.get(vault, key);
    const filed = having.size > 0 ? activeNotes(vault) : [];
    const count = filed.filter((path) => having.has(path)).length;
    return count > 0 && count >= HABIT_SHARE * filed.length;
  };
  return isUsual('para_type') ? PARA_KEYS.filter(isUsual) : [];
}, sameJson);

/** Journals, wikis, people and the like have their own places beside the roots. */
export function liesOutside(vault: VaultIndex, path: string): boolean {
  const layout = layoutOf(vault);
  if (roleOf(layout, path) || path === changelogPath(vault)) return false;
  const home = folderOf(layout.folders.project);
  if (!isWithin(path, home)) return false;
  const [top = ''] = relativePath(home, folderOf(path) + '/').split('/');
  if (top === '')
    return !isEntryNote(path) && !isDailyNote(vault, path) && !/^[A-Z]+\.md$/.test(nameOf(path));
  return (
    !top.startsWith('_') &&
    !NEIGHBOURS.has(bareName(top)) &&
    !isDailyNote(vault, path) &&
    !isRawSource(vault, path) &&
    !isTemplate(vault, path)
  );
}

export const lackingProperties = (vault: VaultIndex): number =>
  activeNotes(vault).filter((path) => !notesWithKey.get(vault, 'para_type').has(path)).length;

export const strayNotes = (vault: VaultIndex): number =>
  notePaths(vault).filter((path) => liesOutside(vault, path)).length;

export const filesInRoots = derived((vault): boolean => {
  if (!hasRoots(vault)) return false;
  const inside = activeNotes(vault).length;
  return inside >= HABIT_SHARE * (inside + strayNotes(vault));
});
