import { countWhile } from '../collections';

/** A stretch of a file's text: UTF-16 offsets, end exclusive, counted after any BOM. */
export interface Span {
  start: number;
  end: number;
}

/** Replaces a span. Several edits to one text all count from that text as it was. */
export interface Edit extends Span {
  text: string;
}

export const insertAt = (offset: number, text: string): Edit => ({
  start: offset,
  end: offset,
  text,
});

export const replaceSpan = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

/** Spans that merely touch do not overlap. An insertion overlaps a span that surrounds it. */
export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** In text order. Insertions at one offset keep the order that they were given in. */
export const sortSpans = <T extends Span>(spans: readonly T[]): T[] =>
  [...spans].sort((a, b) => a.start - b.start || a.end - b.end);

/** Spans that do not overlap, for asking many times whether another would. */
export class SpanSet {
  private readonly spans: Span[];

  constructor(spans: readonly Span[] = []) {
    this.spans = sortSpans(spans);
  }

  add(span: Span): void {
    this.spans.splice(this.placeOf(span), 0, span);
  }

  /** With `touching`, a span that ends where this one starts counts too, and the reverse. */
  overlaps(span: Span, touching = false): boolean {
    const place = this.placeOf(span);
    return [this.spans[place - 1], this.spans[place]].some(
      (other) =>
        other &&
        (touching ? other.start <= span.end && span.start <= other.end : overlaps(other, span)),
    );
  }

  /** The first span that ends after this one starts. */
  private placeOf({ start }: Span): number {
    return countWhile(this.spans, ({ end }) => end <= start);
  }
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of sortSpans(edits)) {
    if (edit.start < copied || edit.end < edit.start || edit.end > text.length) {
      throw new RangeError(`The edit at offset ${edit.start} overlaps another or leaves the text.`);
    }
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** The edits that take `applyEdits(text, edits)` back to `text`. */
export function invertEdits(text: string, edits: readonly Edit[]): Edit[] {
  let shift = 0;
  return sortSpans(edits).map((edit) => {
    const start = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) };
  });
}

/** The line ending that new lines in this text should have. */
export function lineEndingOf(text: string): '\n' | '\r\n' | '\r' {
  const feed = text.indexOf('\n');
  if (feed < 0) return text.includes('\r') ? '\r' : '\n';
  return text[feed - 1] === '\r' ? '\r\n' : '\n';
}

/** Gives `addition` the line endings of the text that it is about to join. */
export function withLineEndingsOf(text: string, addition: string): string {
  return addition.replace(/\r?\n/g, lineEndingOf(text));
}
