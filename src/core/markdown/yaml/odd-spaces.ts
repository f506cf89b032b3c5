// Text pasted from a page often has spaces that look like any other, and that YAML takes for letters.
import type { Edit, Span } from '../../text/edits';

/** What gives a line its structure: the indentation, any dashes, and a key with its colon. */
const LINE_HEAD =
  /^[\p{Zs}\t]*(?:-\p{Zs}+){0,9}(?:[\p{L}\p{N}_][\p{L}\p{N}_ .-]{0,200}:\p{Zs}+)?/gmu;
const ODD_SPACE = /[^\P{Zs} ]/gu;

export const ODD_SPACE_CAUSE =
  'This line has a no-break or other special space, which YAML takes for a letter';

export const hasOddSpace = (text: string): boolean => text.search(ODD_SPACE) >= 0;

/** The edits that put plain spaces where such a space is meant to part things. Values stay as they are. */
export function oddSpaceEdits(text: string, { start, end }: Span): Edit[] {
  return [...text.slice(start, end).matchAll(LINE_HEAD)].flatMap(({ 0: head, index }) => {
    const plain = head.replace(ODD_SPACE, ' ');
    const at = start + index;
    return plain === head ? [] : [{ start: at, end: at + head.length, text: plain }];
  });
}
