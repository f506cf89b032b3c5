// Splits text into runs of one kind of writing. A table look-up per character is several times
// as fast as a regular expression with Unicode properties.

/**
 * - `spaced`: letters and digits of any script that puts spaces between words
 * - `cjk`: Han and kana
 * - `hangul`: Korean, which has spaces but joins particles and compounds
 * - `unspaced`: Thai, Lao, Khmer and Burmese
 */
export type Writing = 'spaced' | 'cjk' | 'hangul' | 'unspaced';
type Kind = Writing | 'mark' | 'gap';

// Soft hyphens and joiners sit inside words; so do the voicing marks of half-width kana.
const MARK = /\p{M}|\u00ad|\u200c|\u200d|\uff9e|\uff9f/u;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const CJK = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u;
const HANGUL = /\p{Script=Hangul}/u;
const UNSPACED = /[\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}]/u;

const LAST_SINGLE_UNIT = 0xffff;
const knownKinds = new Array<Kind | undefined>(LAST_SINGLE_UNIT + 1);

function lookUpKind(code: number): Kind {
  const character = String.fromCodePoint(code);
  if (MARK.test(character)) return 'mark';
  if (!LETTER_OR_DIGIT.test(character)) return 'gap';
  if (CJK.test(character)) return 'cjk';
  if (HANGUL.test(character)) return 'hangul';
  return UNSPACED.test(character) ? 'unspaced' : 'spaced';
}

const kindOf = (code: number): Kind =>
  code > LAST_SINGLE_UNIT ? lookUpKind(code) : (knownKinds[code] ??= lookUpKind(code));

const widthOf = (code: number): number => (code > LAST_SINGLE_UNIT ? 2 : 1);

/** Visits each unbroken run of letters and digits of one kind, with the marks on them. */
export function forEachRun(
  text: string,
  visit: (writing: Writing, start: number, end: number) => void,
): void {
  let current: Writing | 'gap' = 'gap';
  let start = 0;
  for (let offset = 0; offset < text.length;) {
    const code = text.codePointAt(offset) ?? 0;
    const kind = kindOf(code);
    if (kind !== current && kind !== 'mark') {
      if (current !== 'gap') visit(current, start, offset);
      current = kind;
      start = offset;
    }
    offset += widthOf(code);
  }
  if (current !== 'gap') visit(current, start, text.length);
}

/** The vowels and final consonants of a Korean syllable that is stored in parts (NFD). */
const continuesSyllable = (code: number): boolean => code >= 0x1160 && code <= 0x11ff;

/** Where each character of a run starts, counting its marks as part of it, and then `end`. */
export function characterBounds(text: string, start: number, end: number): number[] {
  const bounds = [];
  for (let offset = start; offset < end;) {
    const code = text.codePointAt(offset) ?? 0;
    if (offset === start || (kindOf(code) !== 'mark' && !continuesSyllable(code))) {
      bounds.push(offset);
    }
    offset += widthOf(code);
  }
  bounds.push(end);
  return bounds;
}
