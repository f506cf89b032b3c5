// Facts about the whole vault, worked out on first use and again only when what they read changes.
import { getOrAdd, memoized } from '../collections';
import { tracked } from './tracking';
import type { VaultIndex } from './vault-index';

/** For small results of plain data, so that a result that has not changed disturbs no reader. */
export const sameJson = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

export function derived<T>(
  compute: (vault: VaultIndex) => T,
  same?: (a: T, b: T) => boolean,
): (vault: VaultIndex) => T {
  const getterFor = memoized((vault: VaultIndex) => tracked(() => compute(vault), same));
  return (vault) => getterFor(vault)();
}

/** A fact for each key, such as a folder or a name. */
export function derivedByKey<T>(
  compute: (vault: VaultIndex, key: string) => T,
  same?: (a: T, b: T) => boolean,
): (vault: VaultIndex, key: string) => T {
  const gettersFor = memoized<VaultIndex, Map<string, () => T>>(() => new Map());
  return (vault, key) =>
    getOrAdd(gettersFor(vault), key, () => tracked(() => compute(vault, key), same))();
}
