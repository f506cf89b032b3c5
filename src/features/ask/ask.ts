import { unique } from '../../core/collections';
import type { Context } from '../../core/context';
import { count } from '../../core/text/wording';
import { maySend } from '../model/privacy';
import { noteIndex } from '../search/note-index';
import type { TermIndex, Weights } from '../search/term-index';
import type { Answer, Depth, Finding } from './answer';
import { type Evidence, weighEvidence } from './evidence';
import { proseAnswer } from './prose';
import { type KeyWord, keyWordsOf } from './question';
import { type Asked, quotedAnswer, whyUnanswered } from './quoted';
import { notesToRead } from './reading';

/** "At what temperature" is answered by "at 1200 degrees", which lacks the word. */
const KIND_WEIGHT = 0.2;

/** Answers from the vault alone, by the context's model if it has one. */
export async function ask(context: Context, typed: string, depth: Depth): Promise<Answer> {
  const question = typed.replace(/\s+/g, ' ').trim();
  const index = await noteIndex(context);
  const words = keyWordsOf(question);
  const unknown = words.filter(({ term, role }) => role !== 'kind' && index.frequency(term) === 0);
  const asked = { question, depth, words, unknown };

  const terms = new Map(words.map(({ term, role }) => [term, role === 'kind' ? KIND_WEIGHT : 1]));
  const notes = await notesToRead(context, index, { question, depth, terms });
  const evidence = await weighEvidence(context, notes, sharesOf(index, words, terms));
  const finding = context.model
    ? await answerByModel(context, asked, evidence)
    : quotedAnswer(asked, evidence, context.now);
  if (depth === 'quick' && notes.length === 0) finding.gap = 'This vault has no hot page or index.';
  return { question, depth, read: notes.map((note) => note.path), ...finding };
}

/** Each word's share of the question: the rarer in the vault, the more it tells. */
function sharesOf(index: TermIndex<string>, words: KeyWord[], terms: Weights): Weights {
  const weightOf = (term: string) => (terms.get(term) ?? 0) * index.rarity(term);
  const total = words.reduce((sum, { term }) => sum + weightOf(term), 0);
  return new Map(words.map(({ term }) => [term, weightOf(term) / total]));
}

async function answerByModel(
  context: Context,
  asked: Asked & { question: string },
  evidence: Evidence[],
): Promise<Finding> {
  const notes = unique(evidence.map(({ note }) => note));
  const withheld = new Set(notes.filter(({ path }) => !maySend(context.vault, path)));
  const sendable = evidence.filter(({ note }) => !withheld.has(note));
  const finding: Finding = sendable.some(({ coverage }) => coverage > 0)
    ? await proseAnswer(context, asked, sendable)
    : { claims: [], remarks: [] };
  if (finding.claims.length === 0) finding.gap ??= whyUnanswered(asked);
  if (withheld.size === 0) return finding;

  // What may not be sent can still be quoted to its owner.
  const kept = evidence.filter(({ note }) => withheld.has(note));
  const quoted = quotedAnswer(asked, kept, context.now);
  const best = finding.claims.length === 0 && quoted.claims.length > 0 ? quoted : finding;
  const remark = `Kept from the model: ${count(withheld.size, 'note')} marked as never sent.`;
  return { ...best, remarks: [...finding.remarks, remark] };
}
