/** The value under `key`, made and stored first if there is none. */
export function getOrAdd<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => NoInfer<V>,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/** Adds to the list under `key`. A list that starts empty would be given room for seventeen. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** `Map.groupBy`, which Node 20 and older phones lack. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** The first item for each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  return [...groupBy(items, keyOf).values()].map(([first]) => first as T);
}

/** Remembers the result for each object, for as long as that object lives. */
export function memoized<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Orders text the same way on every machine, whatever its locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Sorts items into the groups that result when any two that share a key belong together. */
export function connectedGroups<T>(items: readonly T[], keysOf: (item: T) => unknown[]): T[][] {
  const keys = new Map(items.map((item) => [item, keysOf(item)]));
  const holders = new Map<unknown, T[]>();
  for (const [item, own] of keys) for (const key of own) addTo(holders, key, item);

  const leaders = new Map<T, T>();
  for (const leader of items) {
    if (leaders.has(leader)) continue;
    const group = new Set([leader]);
    for (const member of group) {
      leaders.set(member, leader);
      for (const key of keys.get(member) ?? []) {
        for (const holder of holders.get(key) ?? []) group.add(holder);
        holders.delete(key);
      }
    }
  }
  return [...groupBy(items, (item) => leaders.get(item)).values()];
}

/** The value that occurs most often. Of several, the one that comes first. */
export function commonest<T>(values: Iterable<T>): T | undefined {
  return [...groupBy(values, (value) => value)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** By bisection, how many items at the start pass a test that none after them passes. */
export function countWhile<T>(sorted: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
