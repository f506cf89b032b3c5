const PRINTABLE_ASCII = /^[ -~]*$/;

// Marks are dropped only where writers themselves leave them out. In Indic scripts, Thai and kana,
// and on Cyrillic й, a mark makes another letter.
const ACCENTED = /([\p{Script=Latin}\p{Script=Greek}])\p{M}+/gu;
const VOWEL_POINTS = /(?=\p{M})[\u0591-\u05c7\u064b-\u065f\u0670]|\u0640/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** Letters that Unicode does not split into a base and a mark. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  ё: 'е',
};
const RESPELLED = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/** Text without the differences that a reader ignores: case, accents and width. */
export function foldText(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(INVISIBLE, '')
    .replace(ACCENTED, '$1')
    .replace(VOWEL_POINTS, '')
    .normalize('NFC')
    .replace(RESPELLED, (letter) => PLAIN_SPELLINGS[letter] ?? letter);
}
