// A tracked computation remembers what it read from the index, and runs again only when one of those
// things has changed. That is how an edit re-checks just what it can affect.
import { computed, type Signal, signal } from '@preact/signals-core';
import { getOrAdd } from '../collections';

/** Outside any tracked computation a read needs no record, which keeps single runs cheap. */
let depth = 0;

/** One kind of thing that can be read, by key. */
export class Dependencies {
  private readonly signals = new Map<string, Signal<number>>();

  read(key = ''): void {
    if (depth > 0) void getOrAdd(this.signals, key, () => signal(0)).value;
  }

  changed(key = ''): void {
    const readers = this.signals.size > 0 ? this.signals.get(key) : undefined;
    if (!readers) return;
    this.signals.delete(key);
    readers.value = readers.peek() + 1;
  }
}

/**
 * Returns a getter for the result of `compute`. When a new result is `same` as the last, the last is
 * kept, and computations that read it do not run again.
 */
export function tracked<T>(compute: () => T, same?: (a: T, b: T) => boolean): () => T {
  let last: { value: T } | undefined;
  const result = computed(() => {
    depth++;
    try {
      const value = compute();
      if (!last || !same?.(last.value, value)) last = { value };
      return last.value;
    } finally {
      depth--;
    }
  });
  return () => result.value;
}
