// How questions are put in each language: the words that ask, and that an answer need not repeat.
import { foldText } from '../../core/text/fold';

const ENGLISH = `tell explain describe know say write mean meaning define definition happen possible
  way best good difference differ anything something someone thing kind need want get make use work
  go give take put let like please many much long often ever really exactly actually able anyone
  else one people reach find see`;

/**
 * Before the bar stand words that show the language, and after it those that are words in English
 * too, such as "die" and "hat". The shared stop words are not repeated.
 */
const OTHERS = [
  'wie wer wo wann warum wieso woher wohin womit wofur welche welcher welches welchem welchen ist sind gibt ich | die den hat war man viel viele lange oft bedeutet heisst soll habe macht',
  'quel quelle quels quelles combien pourquoi quoi quand qui est je | comment faut peut fait temps son',
  'cual cuales cuanto cuanta cuantos cuantas quien cuando donde como que | son hay tiene puedo significa tiempo para con del',
  'qual quale quali quanto quanta quanti quantos quem chi cosa perche onde quando | come dove do os',
  'hoe waar wanneer waarom welke hoeveel wat | van lang heeft',
  'кто где почему зачем сколько какой какая какое какие каком что как когда | такое нужно можно долго',
].map((line) => line.split(' | '));

/** `words` are folded. `isEnglish` also holds for a language that is not known here. */
export function languageOf(question: string): { words: string; isEnglish: boolean } {
  const own: string[] = foldText(question).match(/\p{L}+/gu) ?? [];
  const found = OTHERS.filter(([signs = '']) => signs.split(' ').some((w) => own.includes(w)));
  const isEnglish =
    found.length === 0 || /^(what|how|why|when|where|who|which)$/.test(own[0] ?? '');
  return { words: isEnglish ? ENGLISH : found.flat().join(' '), isEnglish };
}

const UNSPACED_ASKING =
  /为什么|为何|什么|怎么样?|如何|多[少久]|哪[里个些儿]?|是否|请问|需?要|[的是吗呢了谁]|とは|何/g;
const HAN_OR_KANA = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}]+/gu;
/** In Japanese these are particles and endings, nearly always. */
const HIRAGANA = /^\p{scx=Hira}+$/u;

/** Sets the words of Chinese and Japanese apart, so that no pair of characters spans two. */
export function withWordsApart(question: string): string {
  return question.replace(UNSPACED_ASKING, ' ').replace(HAN_OR_KANA, (run) => {
    const segments = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(run);
    // A word that the dictionary lacks comes as single characters, which therefore stay together.
    const spaced = [...segments].map(({ segment }) =>
      HIRAGANA.test(segment) ? ' ' : segment.length > 1 ? ` ${segment} ` : segment,
    );
    return ` ${spaced.join('')} `;
  });
}
