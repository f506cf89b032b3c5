import { expect, test } from 'vitest';
import {
  rowAfterKey,
  rowOfCursor,
  rowOffsets,
  rowsInView,
} from '../../../src/ui/kit/list-geometry';

test('a measured row has its own height, and the others have the guess', () => {
  expect(rowOffsets(3, [undefined, 25], 10)).toEqual([0, 10, 35, 45]);
});

test('of 20,000 rows only those near the view are drawn, and space stands in for the rest', () => {
  const offsets = rowOffsets(20_000, [], 50);
  expect(rowsInView(offsets, 500_000, 600)).toEqual({
    start: 9994,
    end: 10_019,
    before: 9994 * 50,
    after: (20_000 - 10_019) * 50,
  });
});

test('a list that shrank below the scroll position still draws its last row', () => {
  expect(rowsInView([0, 50, 100], 9000, 600)).toMatchObject({ start: 1, end: 2, after: 0 });
});

test('an empty list draws nothing', () => {
  expect(rowsInView([0], 0, 600)).toEqual({ start: 0, end: 0, before: 0, after: 0 });
});

test.each([
  ['ArrowDown', 4, 5],
  ['ArrowUp', 0, 0],
  ['PageDown', 25, 29],
  ['Home', 17, 0],
  ['End', 3, 29],
  ['x', 3, undefined],
])('among 30 rows, %s takes the cursor from %i to %s', (key, from, to) => {
  expect(rowAfterKey(key, from, 30)).toBe(to);
});

test('the cursor follows its row, and passes to the next when that row goes', () => {
  const cursor = { key: 'b', row: 1 };
  expect(rowOfCursor(['new', 'a', 'b', 'c'], String, cursor)).toBe(2);
  expect(rowOfCursor(['a', 'c'], String, cursor)).toBe(1);
  expect(rowOfCursor(['a'], String, cursor)).toBe(0);
});
