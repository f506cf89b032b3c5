// A look-up table over all files (alias → notes, tag → notes), kept current file by file.
import { addTo, memoized } from '../collections';
import type { Pace } from '../pace';
import type { VaultFile } from './file';
import { Dependencies, untracked } from './tracking';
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
const FILES_PER_PAUSE = 16;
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
  /** The files that were there when the table was made, and are not listed yet. */
  private readonly unlisted: string[];
  private readonly reads = { key: new Dependencies(), everyKey: new Dependencies() };

  constructor(
    private readonly vault: VaultIndex,
    private readonly entries: Entries<V>,
  ) {
    this.unlisted = untracked(() => vault.paths()).reverse();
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
    while (this.unlisted.length > 0) {
      this.listSome(FILES_PER_PAUSE);
      await pace.pause();
    }
  }

  private complete(): void {
    if (this.unlisted.length > 0) untracked(() => this.listSome(this.unlisted.length));
  }

  private listSome(count: number): void {
    for (const path of this.unlisted.splice(-count).reverse()) this.list(path);
  }

  /** Brings one file's entries up to date, and disturbs only the readers of keys that differ. */
  private list(path: string): void {
    const fresh = this.entriesOf(path);
    const old = this.keysByPath.get(path);
    if (!fresh && !old) return;

    for (const key of old ?? []) if (!fresh?.has(key)) this.unset(key, path);
    fresh?.forEach((values, key) => this.set(key, path, values));
    if (fresh) this.keysByPath.set(path, [...fresh.keys()]);
    else this.keysByPath.delete(path);
  }

  /** Most files have no entry in most tables, and most keys one value, so nothing is made ahead. */
  private entriesOf(path: string): Map<string, V[]> | undefined {
    let found: Map<string, V[]> | undefined;
    const add = (key: string, value: V) => addTo((found ??= new Map<string, V[]>()), key, value);
    const file = this.vault.file(path);
    if (file) this.entries(file, add, this.vault);
    return found;
  }

  private set(key: string, path: string, values: V[]): void {
    let row = this.rows.get(key);
    if (!row) this.rows.set(key, (row = new Map<string, V[]>()));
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
