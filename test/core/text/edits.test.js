import { describe, expect, it } from 'vitest';
import {
  applyEdits,
  insertAt,
  invertEdits,
  overlaps,
  withLineEndingsOf,
} from '../../../src/core/text/edits';

const span = (start, end, text = '') => ({ start, end, text });

describe('edits', () => {
  const edits = [
    span(4, 6, 'X'),
    insertAt(4, '1'),
    span(0, 2),
    insertAt(4, '2'),
    span(2, 3, 'long'),
  ];

  it('all count from the old text, and insertions keep their order', () => {
    expect(applyEdits('abcdef', edits)).toBe('longd12X');
  });

  it('can be taken back', () => {
    expect(applyEdits('longd12X', invertEdits('abcdef', edits))).toBe('abcdef');
  });

  it.each([
    [[span(0, 2), span(1, 3)]],
    [[span(0, 2), insertAt(1, 'x')]],
    [[span(2, 9)]],
    [[span(2, 1)]],
    [[span(-1, 1)]],
  ])('such as %j are refused', (wrong) =>
    expect(() => applyEdits('abc', wrong)).toThrow(RangeError),
  );

  it('do not overlap when they only touch', () => {
    const others = [span(0, 2), span(2, 2), span(3, 3), span(3, 5)];
    expect(others.map((other) => overlaps(span(2, 4), other))).toEqual([false, false, true, true]);
  });

  it.each([
    ['a\r\nb', 'x\r\ny\r\n'],
    ['a\nb', 'x\ny\n'],
    ['', 'x\ny\n'],
  ])('to %j take its line endings', (text, expected) => {
    expect(withLineEndingsOf(text, 'x\ny\r\n')).toBe(expected);
  });
});
