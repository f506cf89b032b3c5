// What a question is about, as far as its words tell.
import { termsOf, tokenize } from '../../core/text/tokenize';

const OPENING =
  /^(?:¿|(?:what|how|why|when|where|who|whose|which|is|are|was|were|can|could|do|does|did|should|will|would|explain|wie|warum|wann|wo|wer|welche[rs]?|comment|pourquoi|quel(?:le)?s?|как|что|почему)\s+\S+\s+\S)/i;
const ENDING = /[?？؟吗呢]\s*$/;

/** Anything else is keywords to browse by. */
export const isQuestion = (text: string): boolean => ENDING.test(text) || OPENING.test(text.trim());

/** Words that people ask with, and that an answer need not repeat. */
const ASKING_WORDS = `tell explain describe know say said write wrote written mean meaning define
  definition happen possible way best good difference differ anything something someone thing kind
  need want get make use work go give take put let like please many much long often ever really
  exactly actually able anyone else one reach find see`;
/** The word after these names the kind of answer: "how hot", "at what temperature". */
const ASKS_FOR_KIND = /\b(?:how|what|which)\s+$/i;
/** The word after these is what the question is about: "the melting point of tungsten". */
const LEADS_TO_SUBJECT = /\b(?:of|about|for|in|on|with|to|from)\s+(?:(?:an?|the|my)\s+)?$/i;
/** 什么 and the like are stop words as pairs, but their single characters are not. */
const CHINESE_ASKING =
  /为什么|什么|怎么样?|如何|多少|哪[里个些]?|是否|[的是吗呢了]|とは|ですか|ますか|何/g;

let askingTerms: Set<string> | undefined;

export interface KeyWord {
  term: string;
  /** As the question spells it. */
  word: string;
  /** Nothing without a `subject` is an answer, and an answer may well lack a `kind`. */
  role: 'subject' | 'kind' | 'plain';
}

export function keyWordsOf(question: string): KeyWord[] {
  const asking = (askingTerms ??= new Set(termsOf(ASKING_WORDS)));
  const text = question.replace(CHINESE_ASKING, ' ');
  const tokens = tokenize(text);
  const telling = tokens.filter(({ term }) => !asking.has(term));
  const kept = telling.length > 0 ? telling : tokens;

  const words = kept.map(({ term, start, end }, at): KeyWord => {
    const word = text.slice(start, end);
    const before = text.slice(Math.max(start - 20, 0), start);
    const isName = start > 0 && /\p{Lu}/u.test(word);
    const isLast = at === kept.length - 1;
    if (isName || (isLast && LEADS_TO_SUBJECT.test(before))) return { term, word, role: 'subject' };
    return { term, word, role: !isLast && ASKS_FOR_KIND.test(before) ? 'kind' : 'plain' };
  });
  return [...new Map(words.map((word) => [word.term, word])).values()];
}
