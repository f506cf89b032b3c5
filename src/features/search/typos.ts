import { editDistance } from '../../core/text/similarity';
import type { TermIndex } from './term-index';

/** Shorter terms are that many slips away from too many others. */
const ONE_SLIP_FROM = 4;
const TWO_SLIPS_FROM = 8;
const COMPLETED_FROM = 3;

/** For a term that no document has: the commonest of the nearest ones. Completing it is one slip. */
export function nearestTerm(index: TermIndex<unknown>, term: string): string | undefined {
  // Another number is another fact, not a slip.
  if (/\d/.test(term) || term.length < COMPLETED_FROM) return undefined;
  const limit = term.length >= TWO_SLIPS_FROM ? 2 : term.length >= ONE_SLIP_FROM ? 1 : 0;

  const near: { term: string; slips: number; frequency: number }[] = [];
  for (const other of index.vocabulary()) {
    const isCompletion = other.startsWith(term);
    const slips = isCompletion ? 1 : editDistance(term, other, limit);
    const frequency = isCompletion || slips <= limit ? index.frequency(other) : 0;
    if (frequency > 0) near.push({ term: other, slips, frequency });
  }
  return near.sort((a, b) => a.slips - b.slips || b.frequency - a.frequency)[0]?.term;
}
