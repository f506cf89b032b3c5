// Brings a note or a folder back from the archive, to where it came from.
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import { propertyStrings, propertyValue } from '../../../core/markdown/properties';
import { makePlan } from '../../../core/plan/make-plan';
import { type Change, type Draft, isMove, type Plan } from '../../../core/plan/plan';
import { count, listOf } from '../../../core/text/wording';
import { mentions } from '../../../core/vault/backlinks';
import type { Note } from '../../../core/vault/file';
import {
  folderOf,
  foldersAbove,
  isWithin,
  joinPath,
  nameOf,
  outermost,
  parsePath,
  whyOutOfBounds,
} from '../../../core/vault/paths';
import type { VaultIndex } from '../../../core/vault/vault-index';
import { logged, timesReactivatedFrom } from '../changelog';
import { type FreePaths, freePathsIn } from '../free-paths';
import { categoryOf, layoutOf, roleNamed, roleOf } from '../layout';
import {
  DEFAULT_STATUS,
  hasValue,
  nextReview,
  type Properties,
  statusNamed,
  statusOf,
} from '../properties';
import { statedCategory } from '../statements';
import { titleOf } from '../units';
import { filesAt, firstClash, relocate } from './relocate';

const notesAt = (vault: VaultIndex, path: string): Note[] =>
  filesAt(vault, path).flatMap((file) => vault.note(file) ?? []);

export function isArchived(vault: VaultIndex, path: string): boolean {
  const layout = layoutOf(vault);
  return roleOf(layout, path) === 'archive' && path !== layout.folders.archive;
}

/** Where `path` was, by what a note in it says about itself. */
function recordedOrigin(path: string, note: Note): string | undefined {
  const [written] = propertyStrings(note, 'archived_from');
  const origin = written && joinPath(written.replace(/\/$/, ''), nameOf(note.path));
  const inside = note.path.slice(path.length);
  if (!origin || whyOutOfBounds(origin) || !origin.endsWith(inside)) return undefined;
  return origin.slice(0, origin.length - inside.length);
}

/** For what was archived by hand: `Archive/Projects/Shed` was `Projects/Shed`. */
function mirroredOrigin(vault: VaultIndex, path: string): string | undefined {
  const { folders } = layoutOf(vault);
  const parts = path.slice(folders.archive.length + 1).split('/');
  for (const [depth, part] of parts.slice(0, 2).entries()) {
    const role = vault.file(path) && depth === parts.length - 1 ? undefined : roleNamed(part);
    if (role && role !== 'archive') return joinPath(folders[role], ...parts.slice(depth + 1));
  }
  const mirrored = joinPath(folderOf(folders.archive), ...parts);
  return parts.length > 1 && vault.findFolder(folderOf(mirrored)) ? mirrored : undefined;
}

/** Where an archived file or folder goes back to, and why there. */
export function originOf(vault: VaultIndex, path: string): { to: string; reason: string } {
  const layout = layoutOf(vault);
  const notes = notesAt(vault, path);
  const known = [
    ...notes.map((note) => recordedOrigin(path, note)),
    mirroredOrigin(vault, path),
  ].find((origin) => origin && roleOf(layout, origin) !== 'archive');
  if (known) return { to: known, reason: `It goes back to ${known}.` };

  const stated = notes
    .map((note) => statedCategory(note)?.category)
    .find((type) => type && type !== 'archive');
  const to = joinPath(
    layout.folders[stated ?? (vault.file(path) ? 'inbox' : 'project')],
    nameOf(path),
  );
  return { to, reason: `Nothing says where it came from, so it goes to ${to}.` };
}

function activeProperties({ vault, now }: Context, note: Note, to: string): Properties {
  const category = categoryOf(layoutOf(vault), to);
  const values: Properties = {
    archived: undefined,
    archive_date: undefined,
    archived_from: undefined,
    archived_status: undefined,
  };
  const isOver = (status?: string) => status === 'done' || status === 'archived';
  if (isOver(statusOf(note))) {
    const [before] = propertyStrings(note, 'archived_status');
    const hadNone = before === undefined && hasValue(note, 'archived_from');
    // A project that came back as "done" would be offered for the archive again.
    const restores =
      before !== undefined && !(isOver(statusNamed(before)) && category !== 'resource');
    if (restores) values.status = propertyValue(note, 'archived_status');
    else values.status = hadNone || !category ? undefined : DEFAULT_STATUS[category];
  }
  if (hasValue(note, 'para_type') && statedCategory(note)?.category === 'archive')
    values.para_type = category;
  if (category && hasValue(note, 'review_date')) values.review_date = nextReview(category, now);
  return values;
}

/** The folders that only mirrored its path in the archive, innermost first. */
function emptiedFolders(vault: VaultIndex, path: string, changes: readonly Change[]): Change[] {
  const moved = new Set(changes.filter(isMove).map((move) => move.path));
  const staying = [...vault.paths(), ...vault.folders()].filter(
    (entry) => !isWithin(entry, path) && !isWithin(path, entry) && !moved.has(entry),
  );
  return foldersAbove(path)
    .filter(
      (folder) => isArchived(vault, folder) && !staying.some((entry) => isWithin(entry, folder)),
    )
    .reverse()
    .map((folder) => ({ kind: 'remove-folder', path: folder }));
}

/** The changes that bring one file or folder back, for a plan of the caller's. */
export async function draftReactivation(
  context: Context,
  path: string,
  folder?: string,
  free: FreePaths = freePathsIn(context.vault),
): Promise<{ draft: Draft; to: string; warnings: string[] }> {
  const { vault } = context;
  const layout = layoutOf(vault);
  if (!isArchived(vault, path)) {
    throw new Refusal(`"${path}" is not in the archive, ${layout.folders.archive}.`);
  }
  const { to, reason } = folder
    ? { to: joinPath(parsePath(folder), nameOf(path)), reason: 'You chose this folder.' }
    : originOf(vault, path);
  const clash = firstClash(vault, path, to);
  if (clash) {
    throw new Refusal(
      `"${path}" cannot go back, because ${clash} exists. Rename one of them, or choose another folder.`,
    );
  }
  const moved = await relocate(context, { path, to, free }, (note) =>
    activeProperties(context, note, to),
  );
  const changes = [
    ...moved.changes,
    ...emptiedFolders(vault, path, moved.changes),
    logged(context, 'Reactivated', path, to),
  ];
  return {
    draft: { title: `Reactivate ${titleOf({ path })}`, reason, changes },
    to,
    warnings: moved.warnings,
  };
}

/** When notes keep coming back from one folder, the whole of it may be alive again. */
function adviceOnTheRest(vault: VaultIndex, paths: readonly string[]): string[] {
  const { archive } = layoutOf(vault).folders;
  return [
    ...groupBy(
      paths.filter((path) => vault.note(path)),
      folderOf,
    ),
  ].flatMap(([folder, own]) => {
    const isCatchAll =
      folder === archive || roleNamed(nameOf(folder)) || /^\d{4}$/.test(nameOf(folder));
    const back = own.length + timesReactivatedFrom(vault, folder);
    const rest = notesAt(vault, folder).filter(
      (note) => !paths.some((path) => isWithin(note.path, path)),
    );
    if (isCatchAll || back < 2 || rest.length === 0) return [];
    return `That makes ${count(back, 'note')} back from ${folder}. Have a look at the rest: ${listOf(rest.map(titleOf))}.`;
  });
}

/** `folder` overrides where they came from. */
export async function planReactivate(
  context: Context,
  paths: readonly string[],
  folder?: string,
): Promise<Plan> {
  await mentions.prepare(context.vault, context.pace);
  const free = freePathsIn(context.vault);
  const returning = outermost(paths);
  const drafts: Draft[] = [];
  const warnings = adviceOnTheRest(context.vault, returning);
  for (const path of returning) {
    const back = await draftReactivation(context, path, folder, free);
    drafts.push(back.draft);
    warnings.push(...back.warnings);
  }
  return makePlan(
    context.vault,
    `Reactivate ${listOf(returning.map((path) => titleOf({ path })))}`,
    drafts,
    { warnings },
  );
}
