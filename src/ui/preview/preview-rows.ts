// A plan as the rows of its preview, and which of its items the user has left out.
import { groupBy, unique } from '../../core/collections';
import { type Hunk, hunksOf, type Piece } from '../../core/plan/hunks';
import { type Change, placeOf, type Plan, type PlanItem } from '../../core/plan/plan';
import { count } from '../../core/text/wording';

export interface PreviewRow {
  key: string;
  item: PlanItem;
  /** Absent on the row that heads the item. */
  change?: Change;
}

/** The bonds of the items that are left out. Bonded items go or stay together. */
export type LeftOut = ReadonlySet<number>;

/** A row for each change, since one moved folder may edit thousands of files. */
export function previewRows(plan: Plan, withChanges: boolean): PreviewRow[] {
  return plan.items.flatMap((item, index) => [
    { key: `${index}`, item },
    ...(withChanges ? item.changes : []).map((change, at) => ({
      key: `${index}.${at}`,
      item,
      change,
    })),
  ]);
}

export function toggleItem(leftOut: LeftOut, { bond }: PlanItem): LeftOut {
  const next = new Set(leftOut);
  if (!next.delete(bond)) next.add(bond);
  return next;
}

export const toggleAll = (leftOut: LeftOut, plan: Plan): LeftOut =>
  new Set(leftOut.size > 0 ? [] : plan.items.map(({ bond }) => bond));

export const keptItems = (plan: Plan, leftOut: LeftOut): PlanItem[] =>
  plan.items.filter(({ bond }) => !leftOut.has(bond));

export const itemsByBond = (plan: Plan): Map<number, PlanItem[]> =>
  groupBy(plan.items, ({ bond }) => bond);

const KINDS: Record<Change['kind'], { icon: string; verb: string; effect: string }> = {
  move: { icon: 'folder-input', verb: 'Move', effect: 'to move' },
  restore: { icon: 'archive-restore', verb: 'Restore', effect: 'to restore' },
  create: { icon: 'file-plus', verb: 'Create', effect: 'to create' },
  edit: { icon: 'pencil', verb: 'Edit', effect: 'to edit' },
  append: { icon: 'list-plus', verb: 'Add to', effect: 'to edit' },
  trash: { icon: 'trash-2', verb: 'Trash', effect: 'to trash' },
  'create-folder': { icon: 'folder-plus', verb: 'Create folder', effect: 'to create' },
  'remove-folder': { icon: 'folder-minus', verb: 'Remove empty folder', effect: 'to remove' },
};

export const kindOf = (change: Change): { icon: string; verb: string } => KINDS[change.kind];

/** "2 to move, 5 to edit". A file that several items edit counts once. */
export function tally(items: readonly PlanItem[]): string {
  const changes = items.flatMap((item) => item.changes);
  const byKind = groupBy(changes, ({ kind }) => KINDS[kind].effect);
  return unique(Object.values(KINDS).map(({ effect }) => effect))
    .flatMap((effect) => {
      const paths = new Set(byKind.get(effect)?.map(placeOf));
      return paths.size > 0 ? count(paths.size, effect, effect) : [];
    })
    .join(', ');
}

export interface DiffLine {
  side: 'removed' | 'added';
  /** On the first line of each hunk. */
  number?: number;
  pieces: Piece[];
}

export function diffLinesOf(change: Change): DiffLine[] {
  if (change.kind === 'edit') return hunksOf(change).flatMap(linesOfHunk);
  const text = change.kind === 'append' ? change.text : change.kind === 'create' && change.content;
  if (typeof text !== 'string' || text === '') return [];
  return text
    .replace(/^\n+|\r?\n$/g, '')
    .split(/\r?\n/)
    .map((line) => ({ side: 'added', pieces: [{ text: line, changed: false }] }));
}

function linesOfHunk(hunk: Hunk): DiffLine[] {
  return (['removed', 'added'] as const)
    .flatMap((side) => hunk[side].map((pieces) => ({ side, pieces })))
    .map((line, index) => (index === 0 ? { ...line, number: hunk.line } : line));
}
