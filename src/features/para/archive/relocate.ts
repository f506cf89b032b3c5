// The way into the archive and the way back are the same kind of move.
import { compareText } from '../../../core/collections';
import type { Context } from '../../../core/context';
import type { Change } from '../../../core/plan/plan';
import type { Note } from '../../../core/vault/file';
import { folderOf, isWithin } from '../../../core/vault/paths';
import { isDrawing, isTemplate } from '../../../core/vault/roles';
import type { VaultIndex } from '../../../core/vault/vault-index';
import { attachmentMoves } from '../attachments';
import type { FreePaths } from '../free-paths';
import { editProperties, type Properties } from '../properties';

/** The file itself, or all the files under the folder. */
export const filesAt = (vault: VaultIndex, path: string): string[] =>
  vault.file(path)
    ? [path]
    : vault
        .paths()
        .filter((file) => isWithin(file, path))
        .sort(compareText);

/** What stands in the way when a file or the contents of a folder go to `to`. */
export function firstClash(vault: VaultIndex, path: string, to: string): string | undefined {
  if (!vault.findFolder(to)) return vault.occupant(to);
  return filesAt(vault, path)
    .map((file) => vault.occupant(to + file.slice(path.length)))
    .find(Boolean);
}

export const canMerge = (vault: VaultIndex, path: string, to: string): boolean =>
  vault.findFolder(to) !== undefined && firstClash(vault, path, to) === undefined;

interface Way {
  path: string;
  to: string;
  free: FreePaths;
}

function movesFor(vault: VaultIndex, { path, to, free }: Way): Change[] {
  const note = vault.note(path);
  if (note)
    return [{ kind: 'move', path, to }, ...attachmentMoves(vault, note, folderOf(to), free.claim)];
  if (!vault.findFolder(to)) return [{ kind: 'move', path, to }];

  const emptied = vault
    .folders()
    .filter((folder) => isWithin(folder, path))
    .sort(compareText)
    .reverse();
  return [
    ...filesAt(vault, path).map((file): Change => ({
      kind: 'move',
      path: file,
      to: to + file.slice(path.length),
    })),
    ...emptied.map((folder): Change => ({ kind: 'remove-folder', path: folder })),
  ];
}

/** Moves a file or a folder, into a folder that exists if need be, and sets each note's properties. */
export async function relocate(
  { vault, pace }: Context,
  way: Way,
  propertiesFor: (note: Note) => Properties,
): Promise<{ changes: Change[]; warnings: string[] }> {
  const changes: Change[] = [];
  const warnings: string[] = [];
  for (const note of filesAt(vault, way.path).flatMap((file) => vault.note(file) ?? [])) {
    if (isDrawing(note) || isTemplate(vault, note.path)) continue;
    const edit = editProperties(vault, note, propertiesFor(note));
    changes.push(...edit.changes);
    if (edit.obstacle) warnings.push(`${note.path} moves unchanged, as it ${edit.obstacle}.`);
    await pace.pause();
  }
  return { changes: [...changes, ...movesFor(vault, way)], warnings };
}
