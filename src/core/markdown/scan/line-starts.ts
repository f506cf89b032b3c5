// What a line can begin with. Each function looks at `at`, which is past the line's indentation.
import type { Span } from '../../text/edits';
import type { Heading } from '../syntax';
import { isBlank, isDigit, matchEnd, runEnd, skipBlanks, TAB, trimmedEnd } from './characters';
import { readDestination, skipTitle } from './link-syntax';

/** From this indentation on, a line is code. It is also the width of a tab. */
export const CODE_INDENT = 4;

const ORDERED_MARKER = /\d{1,9}[.)]/y;
const DEFINITION_LABEL = /\[[^[\]\n^][^[\]\n]{0,998}\]:[ \t]*/y;
const TABLE_RULE = /[-|: \t]+/y;
const BLANKS = /[ \t]*/y;

export function widthOf(text: string, start: number, end: number): number {
  let width = 0;
  for (let at = start; at < end; at++) width = widthAfter(text, at, width);
  return width;
}

export const widthAfter = (text: string, at: number, width: number): number =>
  text.charCodeAt(at) === TAB ? width + CODE_INDENT - (width % CODE_INDENT) : width + 1;

/** Where a list marker such as `-` or `12.` ends, or -1. */
export function listMarkerEnd(text: string, at: number, lineEnd: number): number {
  const char = text[at];
  let end = -1;
  if (char === '-' || char === '*' || char === '+') end = at + 1;
  else if (isDigit(text.charCodeAt(at))) end = matchEnd(ORDERED_MARKER, text, at);
  return end === lineEnd || (end > 0 && isBlank(text.charCodeAt(end))) ? end : -1;
}

export function isRule(text: string, at: number, lineEnd: number): boolean {
  const char = text[at];
  if (char !== '-' && char !== '*' && char !== '_') return false;
  let count = 0;
  for (let next = at; next < lineEnd; next = skipBlanks(text, next + 1, lineEnd)) {
    if (text[next] !== char) return false;
    count++;
  }
  return count >= 3;
}

/** The level that a line of `=` or `-` gives to the text above it, or 0. */
export function underlineLevel(text: string, at: number, lineEnd: number): number {
  const char = text[at];
  if (char !== '=' && char !== '-') return 0;
  if (skipBlanks(text, runEnd(text, at), lineEnd) < lineEnd) return 0;
  return char === '=' ? 1 : 2;
}

/** Reads a `#` heading. `words` is the span of its text. */
export function readHeading(
  text: string,
  at: number,
  lineEnd: number,
): { heading: Heading; words: Span } | undefined {
  const marksEnd = runEnd(text, at);
  const level = marksEnd - at;
  if (level > 6 || (marksEnd < lineEnd && !isBlank(text.charCodeAt(marksEnd)))) return undefined;
  const start = skipBlanks(text, marksEnd, lineEnd);
  let end = trimmedEnd(text, start, lineEnd);
  let closing = end;
  while (closing > start && text[closing - 1] === '#') closing--;
  if (isBlank(text.charCodeAt(closing - 1))) end = trimmedEnd(text, start, closing);
  const heading = { start: at, end: lineEnd, level, text: text.slice(start, end) };
  return { heading, words: { start, end } };
}

/** Where the marker that opens a code fence ends, or -1. */
export function fenceMarkerEnd(text: string, at: number, lineEnd: number): number {
  const char = text[at];
  if (char !== '`' && char !== '~') return -1;
  const end = runEnd(text, at);
  if (end - at < 3) return -1;
  return char === '`' && text.slice(end, lineEnd).includes('`') ? -1 : end;
}

/** Whether this is the `|---|:-:|` line under a table's header. */
export function isTableRule(text: string, at: number, lineEnd: number): boolean {
  const char = text[at];
  if (char !== '|' && char !== '-' && char !== ':') return false;
  if (matchEnd(TABLE_RULE, text, at) < lineEnd) return false;
  const line = text.slice(at, lineEnd);
  return line.includes('|') && line.includes('-') && listMarkerEnd(text, at, lineEnd) < 0;
}

/** The destination of a `[ref]: destination "title"` line. */
export function readDefinition(text: string, at: number, lineEnd: number): Span | undefined {
  const start = matchEnd(DEFINITION_LABEL, text, at);
  const destination = start > 0 && start < lineEnd && readDestination(text, start, lineEnd);
  if (!destination || text.startsWith('[[', start)) return undefined;
  return skipTitle(text, destination.next, BLANKS) === lineEnd ? destination : undefined;
}
