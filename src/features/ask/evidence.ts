// How well each passage of the notes that were read bears on a question.
import type { Context } from '../../core/context';
import { propertyValue } from '../../core/markdown/properties';
import type { Span } from '../../core/text/edits';
import { termsOf } from '../../core/text/tokenize';
import type { Note } from '../../core/vault/file';
import { freshnessOf } from '../search/freshness';
import { namesOf } from '../search/note-terms';
import { type Passage, passagesOf } from '../search/passages';
import { readable } from '../search/readable';
import type { Weights } from '../search/term-index';
import type { Citation } from './answer';

export interface Evidence {
  note: Note;
  passage: Passage;
  /** What is worth quoting: the passage, or the one line of a list or table that matters. */
  focus: Span;
  /** The question's terms that stand in the focus, the headings above it or the note's names. */
  found: Set<string>;
  /** Their share of the question's weight, from 0 to 1. */
  coverage: number;
  /** Whether two of them stand side by side, as the words of one term do. */
  hasPhrase: boolean;
  score: number;
}

/** What each sign of an answer adds to a passage's score, at most. Coverage adds up to 1. */
const BONUS = {
  /** It has the words itself, and does not merely stand under them. */
  ownWords: 0.3,
  phrase: 0.15,
  /** Its heading is the question. Only the first passage under a heading gets all of this. */
  heading: 0.6,
  /** Its note is named for the question. */
  name: 0.25,
  /** Its note is the first that search found. */
  rank: 0.15,
};
const LATER_PASSAGE_SHARE = 0.4;
/** A saved answer repeats other notes under a newer date, so the originals come first. */
const SAVED_ANSWER_SHARE = 0.6;
/** A passage of fewer words than this is a label or a pointer, and loses in proportion. */
const FULL_WORDS = 5;
/** Items of these stand by themselves, so words in two of them do not add up to an answer. */
const ROW = /^(?:[-*+] |\|).*(?:\r?\n[ \t]+\S.*)*/gm;

/** Best first. `weights` add up to 1. */
export async function weighEvidence(
  { pace }: Context,
  notes: readonly Note[],
  weights: Weights,
): Promise<Evidence[]> {
  const evidence: Evidence[] = [];
  for (const [rank, note] of notes.entries()) {
    pace.progress('Reading notes', rank, notes.length);
    const names = namesOf(note).map((name) => termsOf(name));
    const share = propertyValue(note, 'answer_quality') === undefined ? 1 : SAVED_ANSWER_SHARE;
    for (const passage of passagesOf(note)) {
      const weighed = weigh(passage, names, weights);
      const score = (weighed.score + BONUS.rank / (rank + 1)) * share;
      evidence.push({ note, passage, ...weighed, score });
      await pace.pause();
    }
  }
  return evidence.sort((a, b) => b.score - a.score);
}

function weigh(passage: Passage, names: string[][], weights: Weights) {
  const share = (terms: Iterable<string>) =>
    [...new Set(terms)].reduce((sum, term) => sum + (weights.get(term) ?? 0), 0);
  /** How much of the question a title has, less so if it is about more than that. */
  const fit = (title: string[]) =>
    (share(title) * title.filter((term) => weights.has(term)).length) / (title.length || 1);

  const headings = passage.headings.map((heading) => termsOf(readable(heading)));
  const around = [...names, ...headings].flat();
  const { focus, terms } = focusOf(passage, around, share);
  const found = new Set([...around, ...terms].filter((term) => weights.has(term)));

  const hasPhrase = [terms, ...names, ...headings].some((run) =>
    run.some(
      (term, at) => term !== run[at + 1] && weights.has(term) && weights.has(run[at + 1] ?? ''),
    ),
  );

  const nameFit = Math.max(...names.map(fit));
  const headingFit = headings.length > 0 ? fit(headings.at(-1) ?? []) : nameFit;
  const score =
    share(found) +
    BONUS.ownWords * share(terms) +
    BONUS.phrase * Number(hasPhrase) +
    BONUS.heading * headingFit * (passage.opens ? 1 : LATER_PASSAGE_SHARE) +
    BONUS.name * nameFit;
  const substance = Math.min(0.5 + terms.length / (2 * FULL_WORDS), 1);
  return { focus, found, coverage: share(found), hasPhrase, score: score * substance };
}

function focusOf(
  { text, start, end }: Passage,
  around: string[],
  share: (terms: string[]) => number,
): { focus: Span; terms: string[] } {
  const whole = { focus: { start, end }, terms: termsOf(readable(text)) };
  const rows = [...text.matchAll(ROW)];
  if (rows[0]?.index !== 0) return whole;

  const [best] = rows
    .map(({ 0: row, index }) => {
      const terms = termsOf(readable(row));
      const focus = { start: start + index, end: start + index + row.trimEnd().length };
      return { focus, terms, coverage: share([...around, ...terms]) };
    })
    .sort((a, b) => b.coverage - a.coverage);
  return best && best.coverage > share(around) ? best : whole;
}

export function citationOf({ note, passage }: Evidence, { start, end }: Span, now: Date): Citation {
  const quote = note.text.slice(start, end);
  const heading = passage.headings.at(-1);
  return { path: note.path, start, end, quote, heading, freshness: freshnessOf(note, now) };
}
