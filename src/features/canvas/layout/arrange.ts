// Chooses a layout for each set of connected blocks, and packs the results.
import { connectedGroups } from '../../../core/collections';
import type { Pace } from '../../../core/pace';
import { type Block, merge, neighboursOf, type Tie } from './block';
import { GAP, screenWidthFor } from './geometry';
import { folded, layered } from './layered';
import { pack } from './pack';
import { weave } from './weave';

/** Dagre cannot be paused. Up to this many blocks and ties together, it is done within a frame or two. */
const LAYERED_LIMIT = 70;
/** With more ties for each block than this, layers are a tangle. */
const LAYERED_DENSITY = 1.6;
/** Layers show direction, which is worth a drawing this many times as wide as the tightest one. */
const LAYERED_WORTH = 1.7;
/** Between groups, whose labels the app writes above them in large type. */
const GROUP_GAP = 80;

export interface Style {
  /** A flow reads from the top down in layers, whatever room that takes. */
  flow?: boolean;
  pace: Pace;
}

/** Lays out cards. */
export async function arrangeCards(
  cards: readonly Block[],
  ties: readonly Tie[],
  style: Style,
): Promise<{ linked: Block[]; loose: Block[] }> {
  const neighbours = neighboursOf(cards.length, ties);
  const sets = connectedGroups([...cards.keys()], (index) => [index, ...(neighbours[index] ?? [])]);
  const linked: Block[] = [];
  for (const set of sets.filter(({ length }) => length > 1)) {
    const places = new Map(set.map((index, place) => [index, place]));
    const blocks = set.flatMap((index) => cards[index] ?? []);
    linked.push(await arrangeLinked(blocks, tiesAmong(ties, places), style));
    await style.pace.pause();
  }
  return { linked, loose: cards.filter((_, index) => neighbours[index]?.length === 0) };
}

/** Lays out groups and finished sets of cards beside each other. */
export async function arrangeBlocks(blocks: readonly Block[], ties: readonly Tie[]) {
  const packed = pack(blocks, GROUP_GAP);
  return ties.length > 0 ? layeredUnless(packed, blocks, ties) : packed;
}

export const packCards = (cards: readonly Block[]): Block => pack(cards, GAP);

/** The ties between different places, once for each pair and direction. */
export function tiesAmong<K>(
  links: readonly (Pick<Tie, 'label'> & { from: K; to: K })[],
  places: ReadonlyMap<K, number>,
): Tie[] {
  const ties = new Map<string, Tie>();
  for (const link of links) {
    const [from, to] = [places.get(link.from), places.get(link.to)];
    if (from === undefined || to === undefined || from === to) continue;
    ties.set(`${from} ${to}`, { from, to, label: link.label });
  }
  return [...ties.values()];
}

async function arrangeLinked(blocks: Block[], ties: Tie[], { flow, pace }: Style): Promise<Block> {
  const isChain = ties.every(({ from, to }) => to === from + 1);
  if (isChain && (flow || blocks.length > 4)) return folded(stacked(blocks));
  if (flow && blocks.length + ties.length > 4 * LAYERED_LIMIT) return folded(stacked(blocks));
  if (flow) return folded(await layered(blocks, ties, 'y'));
  return layeredUnless(await weave(blocks, ties, pace), blocks, ties);
}

/** One below the other, in their order. */
function stacked(blocks: readonly Block[]) {
  let y = 0;
  return blocks.map((block) => {
    const placed = { ...block, x: -20 * Math.floor(block.width / 40), y };
    y += block.height + GROUP_GAP;
    return placed;
  });
}

/** Layers, unless they would be a tangle or take far more room than the other layout. */
async function layeredUnless(tight: Block, blocks: readonly Block[], ties: readonly Tie[]) {
  const isTangle = ties.length > LAYERED_DENSITY * blocks.length;
  if (isTangle || blocks.length + ties.length > LAYERED_LIMIT) return tight;
  for (const axis of ['x', 'y'] as const) {
    const block = merge(await layered(blocks, ties, axis), axis);
    if (screenWidthFor(block) <= LAYERED_WORTH * screenWidthFor(tight)) return block;
  }
  return tight;
}
