// A look-up table over all files (alias → notes, tag → notes), kept current file by file.
import { untracked } from '@preact/signals-core';
import { getOrAdd, memoized } from '../collections';
import type { Pace } from '../pace';
import type { VaultFile } from './file';
import { Dependencies } from './tracking';
import type { VaultIndex } from './vault-index';

type Value = string | number | boolean;

/** Lists a file under a key, with a value. It may look at that file alone. */
type Entries<V> = (
  file: VaultFile,
  add: (key: string, value: V) => void,
  vault: VaultIndex,
) => void;

/** The paths of the files listed under a key, each with its values. */
type Listed<V> = ReadonlyMap<string, readonly V[]>;

export interface Catalog<V> {
  get(vault: VaultIndex, key: string): Listed<V>;
  /** A reader of this runs again when a key appears or goes. */
  keys(vault: VaultIndex): string[];
  /** Builds the table in slices. Otherwise the first look-up builds it at once. */
  prepare(vault: VaultIndex, pace: Pace): Promise<void>;
}

/** For most tables, waiting after every file would cost more than listing it. */
const FILES_PER_PAUSE = 8;
const NOTHING: Listed<never> = new Map();

export function catalog<V extends Value>(entries: Entries<V>): Catalog<V> {
  const tableFor = memoized((vault: VaultIndex) => new Table(vault, entries));
  return {
    get: (vault, key) => tableFor(vault).get(key),
    keys: (vault) => tableFor(vault).keys(),
    prepare: (vault, pace) => tableFor(vault).prepare(pace),
  };
}

class Table<V extends Value> {
  private readonly rows = new Map<string, Map<string, V[]>>();
  private readonly keysByPath = new Map<string, string[]>();
  private readonly unlisted: Set<string>;
  private readonly reads = { key: new Dependencies(), everyKey: new Dependencies() };

  constructor(
    private readonly vault: VaultIndex,
    private readonly entries: Entries<V>,
  ) {
    this.unlisted = new Set(untracked(() => vault.paths()));
    vault.subscribe((before, after) => this.list((after ?? before)?.path ?? ''));
  }

  get(key: string): Listed<V> {
    this.complete();
    this.reads.key.read(key);
    return this.rows.get(key) ?? NOTHING;
  }

  keys(): string[] {
    this.complete();
    this.reads.everyKey.read();
    return [...this.rows.keys()];
  }

  async prepare(pace: Pace): Promise<void> {
    for (const path of this.unlisted) {
      this.list(path);
      if (this.unlisted.size % FILES_PER_PAUSE === 0) await pace.pause();
    }
  }

  private complete(): void {
    if (this.unlisted.size > 0) untracked(() => this.unlisted.forEach((path) => this.list(path)));
  }

  /** Brings one file's entries up to date, and disturbs only the readers of keys that differ. */
  private list(path: string): void {
    const file = this.vault.file(path);
    const fresh = new Map<string, V[]>();
    const add = (key: string, value: V) => void getOrAdd(fresh, key, () => []).push(value);
    if (file) this.entries(file, add, this.vault);

    for (const key of this.keysByPath.get(path) ?? []) if (!fresh.has(key)) this.unset(key, path);
    for (const [key, values] of fresh) this.set(key, path, values);
    if (fresh.size > 0) this.keysByPath.set(path, [...fresh.keys()]);
    else this.keysByPath.delete(path);
    this.unlisted.delete(path);
  }

  private set(key: string, path: string, values: V[]): void {
    const row = getOrAdd(this.rows, key, () => new Map());
    const old = row.get(path);
    if (old?.length === values.length && old.every((value, i) => value === values[i])) return;
    if (row.size === 0) this.reads.everyKey.changed();
    row.set(path, values);
    this.reads.key.changed(key);
  }

  private unset(key: string, path: string): void {
    const row = this.rows.get(key);
    row?.delete(path);
    this.reads.key.changed(key);
    if (row?.size !== 0) return;
    this.rows.delete(key);
    this.reads.everyKey.changed();
  }
}
