import { expect, test, vi } from 'vitest';
import { Dependencies, tracked, untracked } from '../../../src/core/vault/tracking';

function cells(values) {
  const reads = new Dependencies();
  return {
    get(key) {
      reads.read(key);
      return values[key];
    },
    set(key, value) {
      values[key] = value;
      reads.changed(key);
    },
  };
}

test('a computation runs again only when what it last read has changed, and only when asked', () => {
  const { get, set } = cells({ useA: true, a: 1, b: 2 });
  const compute = vi.fn(() => get(get('useA') ? 'a' : 'b'));
  const result = tracked(compute);
  result();
  set('b', 3);
  expect([result(), compute.mock.calls.length]).toEqual([1, 1]);
  set('useA', false);
  expect([compute.mock.calls.length, result()]).toEqual([1, 3]);
  set('a', 4);
  expect([result(), compute.mock.calls.length]).toEqual([3, 2]);
});

test('a result that comes out the same disturbs no reader', () => {
  const { get, set } = cells({ n: 1 });
  const isOdd = tracked(() => get('n') % 2 === 1);
  const describe = vi.fn(() => (isOdd() ? 'odd' : 'even'));
  const word = tracked(describe);
  word();
  set('n', 3);
  expect([word(), describe.mock.calls.length]).toEqual(['odd', 1]);
  set('n', 4);
  expect(word()).toBe('even');
});

test('a reader that caught a failure runs again once the cause is gone', () => {
  const { get, set } = cells({ text: '{' });
  const parsed = tracked(() => JSON.parse(get('text')));
  const shown = tracked(() => {
    try {
      return parsed();
    } catch {
      return 'failed';
    }
  });
  expect(shown()).toBe('failed');
  set('text', '7');
  expect(shown()).toBe(7);
});

test('an untracked read is not remembered', () => {
  const { get, set } = cells({ n: 1 });
  const result = tracked(() => untracked(() => get('n')));
  result();
  set('n', 2);
  expect(result()).toBe(1);
});
