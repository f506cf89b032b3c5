// Moves a note or a folder into the archive, and notes in each where it came from.
import { compareText, unique } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import { propertyValue } from '../../../core/markdown/properties';
import { makePlan } from '../../../core/plan/make-plan';
import type { Draft, Plan } from '../../../core/plan/plan';
import { formatDay } from '../../../core/text/dates';
import { count, listOf } from '../../../core/text/wording';
import { backlinksOf, mentions } from '../../../core/vault/backlinks';
import type { Note } from '../../../core/vault/file';
import {
  folderOf,
  isWithin,
  joinPath,
  nameOf,
  outermost,
  relativePath,
} from '../../../core/vault/paths';
import type { VaultIndex } from '../../../core/vault/vault-index';
import { changelogPath, logged } from '../changelog';
import { type FreePaths, freePathsIn } from '../free-paths';
import { layoutOf, roleOf } from '../layout';
import { hasValue, type Properties, statusOf } from '../properties';
import { paraSettings } from '../settings';
import { statusOfUnit, titleOf, unitHolding } from '../units';
import { canMerge, filesAt, relocate } from './relocate';

export function whyNotArchivable(vault: VaultIndex, path: string): string | undefined {
  const layout = layoutOf(vault);
  if (Object.values(layout.folders).some((root) => isWithin(root, path))) {
    return 'is, or holds, a PARA root. Archive what is in it instead';
  }
  if (path === changelogPath(vault)) return 'is the changelog';
  return roleOf(layout, path) === 'archive' ? 'is already in the archive' : undefined;
}

function placeInArchive({ vault, now }: Context, path: string, free: FreePaths): string {
  const { archive } = layoutOf(vault).folders;
  if (paraSettings.of(vault).archiveBy === 'year') {
    return free.claim(joinPath(archive, String(now.getFullYear()), nameOf(path)));
  }
  const home = folderOf(archive);
  const mirrored = joinPath(archive, isWithin(path, home) ? relativePath(home, path) : path);
  // Notes that left this folder earlier are already there, and the rest now joins them.
  return canMerge(vault, path, mirrored) ? mirrored : free.claim(mirrored);
}

function archivedProperties(note: Note, now: Date): Properties {
  const keepsStatus = hasValue(note, 'status') && statusOf(note) !== 'archived';
  return {
    status: 'archived',
    archived: true,
    archive_date: formatDay(now),
    // With its slash, the folder cannot be taken for a path that a later move should update.
    archived_from: `${folderOf(note.path)}/`,
    ...(keepsStatus && { archived_status: propertyValue(note, 'status') }),
  };
}

function warningAbout(vault: VaultIndex, path: string, leaving: readonly string[]): string[] {
  const projects = filesAt(vault, path)
    .flatMap((file) => [...backlinksOf(vault, file)])
    .filter((source) => !leaving.some((gone) => isWithin(source, gone)))
    .flatMap((source) => unitHolding(vault, source) ?? []);
  const active = unique(projects)
    .filter(
      (unit) => unit.category === 'project' && (statusOfUnit(vault, unit) ?? 'active') === 'active',
    )
    .map(titleOf)
    .sort(compareText);
  if (active.length === 0) return [];
  const linked = `${titleOf({ path })} is linked from ${count(active.length, 'active project')}`;
  return [`${linked}: ${listOf(active)}. The links will still work.`];
}

export async function planArchive(context: Context, paths: readonly string[]): Promise<Plan> {
  const { vault, now, pace } = context;
  await mentions.prepare(vault, pace);
  const free = freePathsIn(vault);
  const leaving = outermost(paths);
  const drafts: Draft[] = [];
  const warnings: string[] = [];
  for (const path of leaving) {
    const objection = whyNotArchivable(vault, path);
    if (objection) throw new Refusal(`"${path || '/'}" ${objection}.`);
    const to = placeInArchive(context, path, free);
    const moved = await relocate(context, { path, to, free }, (note) =>
      archivedProperties(note, now),
    );
    drafts.push({
      title: `Archive ${titleOf({ path })}`,
      reason: `It moves to ${to}, and can be reactivated.`,
      changes: [...moved.changes, logged(context, 'Archived', path, to)],
    });
    warnings.push(...warningAbout(vault, path, leaving), ...moved.warnings);
  }
  return makePlan(
    context.vault,
    `Archive ${listOf(leaving.map((path) => titleOf({ path })))}`,
    drafts,
    { warnings },
  );
}
