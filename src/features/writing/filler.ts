// Phrases that take up room and say nothing. A word that is often meant, such as "just", is not listed.
import { type Span, SpanSet } from '../../core/text/edits';
import type { Note } from '../../core/vault/file';

export interface Filler extends Span {
  phrase: string;
  advice: string;
}

const IT_IS = "it(?: is|['’]s)";
/** Each pattern, and what can stand in its place if anything should. */
const PHRASES: [pattern: string, instead?: string][] = [
  [`${IT_IS} (?:worth (?:noting|mentioning)|important to (?:note|mention|remember))(?: that)?`],
  ['it (?:should be noted|goes without saying)(?: that)?|needless to say|as we all know'],
  ['as a matter of fact|for all intents and purposes|when all is said and done|last but not least'],
  ['at the end of the day(?=,)|the fact of the matter is|basically|essentially(?=,)|obviously'],
  ["in today['’]s (?:[a-z-]+ )?(?:world|age|landscape)|in this day and age|without further ado"],
  ["let['’]s (?:dive|delve) in(?:to)?|in conclusion(?=,)|first and foremost"],
  ['in order to', 'to'],
  ['(?:due|owing) to the fact that', 'because'],
  ['(?:in spite of|despite) the fact that', 'although'],
  ['at this (?:point|moment) in time', 'now'],
  ['in the event that', 'if'],
  ['ha(?:s|ve) the ability to', 'can'],
  ['each and every', 'every'],
  ['a (?:plethora|myriad) of', 'many'],
  ['delve(?:s|d)? into', 'examine'],
  ['plays? an? (?:crucial|vital|pivotal) role', 'matters'],
];
/** A line may be wrapped in the middle of a phrase. */
const FILLER = new RegExp(
  `\\b(?:${PHRASES.map(([pattern]) => `(${pattern.replaceAll(' ', '\\s+')})`).join('|')})\\b`,
  'gi',
);
const QUOTATION = /"[^"\n]*"|“[^“”\n]*”/g;

/** Whether a span is in the writer's own prose: not in code, a link, a comment or a quotation. */
export function ownWordsTest(note: Note): (span: Span) => boolean {
  const isOwn = new Uint8Array(note.text.length);
  for (const { start, end } of note.prose) isOwn.fill(1, start, end);
  for (const { 0: quote, index } of note.text.matchAll(QUOTATION)) {
    isOwn.fill(0, index, index + quote.length);
  }
  const quotes = note.sections.filter(
    ({ type, start }) =>
      type === 'blockquote' || /^> ?\[!(quote|cite)\]/i.test(note.text.slice(start, start + 10)),
  );
  const quoted = new SpanSet(quotes);
  return (span) =>
    !quoted.overlaps(span) &&
    isOwn
      .subarray(span.start, span.end)
      .every((own, at) => own || /\s/.test(note.text.charAt(span.start + at)));
}

export function fillerIn(note: Note): Filler[] {
  const isOwn = ownWordsTest(note);
  return [...note.text.matchAll(FILLER)]
    .map(({ 0: found, index, ...groups }) => {
      const instead = PHRASES.find((_, at) => groups[at + 1])?.[1];
      const advice = instead ? `Try "${instead}".` : 'Cut it.';
      return {
        start: index,
        end: index + found.length,
        phrase: found.replace(/\s+/g, ' '),
        advice,
      };
    })
    .filter(isOwn);
}
