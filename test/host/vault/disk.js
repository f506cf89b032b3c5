import { nameOf, parentOf } from './files.js';

const fold = (name) => name.normalize('NFC').toLowerCase();
const segmentsOf = (path) => path.split('/').filter(Boolean);
const failure = (code, path) => Object.assign(new Error(`${code}: '${path}'`), { code });

const toBytes = (content) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content).slice();

/**
 * Bytes in memory. As on macOS, names keep their letter case and are found in any case.
 * An entry is `{name, ctime, mtime}` with either `bytes` or `children`.
 */
export class Disk {
  #root = { name: '', ctime: 0, mtime: 0, children: new Map() };
  #fault;
  /** How many times anything was written, made, renamed or removed. */
  writes = 0;
  onChange = () => {};

  /** Makes the nth write from now fail, once, leaving the disk as it was. */
  failWrite(nth, code = 'ENOSPC') {
    this.#fault = { at: this.writes + nth, code };
  }

  find(path) {
    return segmentsOf(path).reduce((entry, name) => entry?.children?.get(fold(name)), this.#root);
  }

  /** The path as the disk spells it, as far as it exists. */
  spelling(path) {
    let entry = this.#root;
    const names = segmentsOf(path).map((name) => {
      entry = entry?.children?.get(fold(name));
      return entry?.name ?? name;
    });
    return names.join('/') || '/';
  }

  /** The path of every file, dotted ones too. */
  list(folder = '') {
    return this.entriesIn(folder).flatMap(({ name, children }) =>
      children ? this.list(`${folder}${name}/`) : folder + name,
    );
  }

  entriesIn(folder) {
    const { children } = this.#existing(folder);
    if (!children) throw failure('ENOTDIR', folder);
    return [...children.values()];
  }

  bytes(path) {
    const { bytes } = this.#existing(path);
    if (!bytes) throw failure('EISDIR', path);
    return bytes;
  }

  /** Keeps a BOM, and turns invalid bytes into U+FFFD without a word, as Node does. */
  read(path) {
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.bytes(path));
  }

  write(path, content, times = {}) {
    const siblings = this.#siblingsOf(path);
    const old = this.find(path);
    if (old?.children) throw failure('EISDIR', path);
    this.#beforeChange(path);
    siblings.set(fold(nameOf(path)), {
      name: old?.name ?? nameOf(path),
      bytes: toBytes(content),
      ctime: times.ctime ?? old?.ctime ?? Date.now(),
      // Two writes within a millisecond must still look different to the watcher.
      mtime: times.mtime ?? Math.max(Date.now(), (old?.mtime ?? 0) + 1),
    });
  }

  /** Writes as another program would, making folders as needed. The app notices later. */
  put(path, content, times) {
    this.mkdir(parentOf(path));
    this.write(path, content, times);
  }

  mkdir(path) {
    const existing = this.find(path);
    if (existing?.bytes) throw failure('EEXIST', path);
    if (existing) return;
    this.mkdir(parentOf(path));
    this.#beforeChange(path);
    const folder = { name: nameOf(path), ctime: Date.now(), mtime: Date.now() };
    this.#siblingsOf(path).set(fold(folder.name), { ...folder, children: new Map() });
  }

  rename(from, to) {
    const entry = this.#existing(from);
    const siblings = this.#siblingsOf(to);
    if ((this.find(to) ?? entry) !== entry) throw new Error('Destination file already exists!');
    if (fold(to).startsWith(`${fold(from)}/`)) throw failure('EINVAL', to);
    this.#beforeChange(from);
    this.#siblingsOf(from).delete(fold(entry.name));
    entry.name = nameOf(to);
    siblings.set(fold(entry.name), entry);
    this.onChange(this.spelling(to));
  }

  remove(path) {
    const { name } = this.#existing(path);
    this.#beforeChange(path);
    this.#siblingsOf(path).delete(fold(name));
  }

  #existing(path) {
    const entry = this.find(path);
    if (!entry) throw failure('ENOENT', path);
    return entry;
  }

  #siblingsOf(path) {
    const siblings = this.find(parentOf(path))?.children;
    if (!siblings) throw failure('ENOENT', path);
    return siblings;
  }

  #beforeChange(path) {
    this.writes += 1;
    if (this.#fault?.at === this.writes) throw failure(this.#fault.code, path);
    this.onChange(this.spelling(path));
  }
}
