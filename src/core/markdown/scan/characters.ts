// The scanner compares character codes, which is several times as fast as comparing strings.

export const TAB = 9;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;

export const isBlank = (code: number): boolean => code === SPACE || code === TAB;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export const isWhitespace = (code: number): boolean =>
  code <= SPACE || (code > 127 && /\s/.test(String.fromCharCode(code)));

/** The first offset from `from` on that holds neither a space nor a tab. */
export function skipBlanks(text: string, from: number, end: number): number {
  let at = from;
  while (at < end && isBlank(text.charCodeAt(at))) at++;
  return at;
}

/** Where the stretch ends once its trailing whitespace is gone. */
export function trimmedEnd(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && text.charCodeAt(at - 1) <= SPACE) at--;
  return at;
}

/** Where the run of the character at `from` ends. */
export function runEnd(text: string, from: number): number {
  const code = text.charCodeAt(from);
  let at = from + 1;
  while (text.charCodeAt(at) === code) at++;
  return at;
}

/** Where a sticky pattern that matches at `at` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The start of the line after the one that holds `at`, or the end of the text. */
export function nextLineStart(text: string, at: number): number {
  return text.indexOf('\n', at) + 1 || text.length;
}
