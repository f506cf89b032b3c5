import { Events } from '../events.js';
import { Backlog } from '../timing.js';
import { nameOf, TFile } from '../vault/files.js';
import { withoutBom } from '../vault/vault.js';
import { destinationOf } from './destination.js';
import { getLinkpath } from './lookups.js';
import { linksOfCanvas, linksOfNote, readNote } from './reader.js';

/** Few enough that no task of the stand-in is mistaken for a slow one of the plugin. */
const FILES_PER_TASK = 20;

const hasLinks = (file) => ['md', 'canvas'].includes(file.extension);
const stemOf = (path) => nameOf(path).toLowerCase().replace(/\.md$/, '');

function takeSome(set) {
  const taken = [];
  for (const file of set) if (taken.push(file) === FILES_PER_TASK) break;
  for (const file of taken) set.delete(file);
  return taken;
}

/** Always behind the vault: until a file's turn comes, its old metadata is what callers get. */
export class MetadataCache extends Events {
  #vault;
  #disk;
  #byName = new Map();
  #indexed = new Map();
  #deleted = new Map();
  #unread = new Set();
  #unresolved = new Set();
  #changedNames = new Set();
  resolvedLinks = {};
  unresolvedLinks = {};
  /** Stand-in only: `hold()` and `release()` it. */
  indexing = new Backlog(() => this.#step());

  constructor(vault, disk) {
    super();
    this.#vault = vault;
    this.#disk = disk;
    const listen = (name, handle) =>
      vault.onOwn(name, (file, oldPath) => {
        if (!(file instanceof TFile)) return;
        handle(file, oldPath);
        this.indexing.request();
      });
    listen('create', (file) => this.#created(file));
    listen('modify', (file) => hasLinks(file) && this.#unread.add(file));
    listen('rename', (file, oldPath) => this.#renamed(file, oldPath));
    listen('delete', (file) => this.#removed(file));
  }

  /** Stand-in only: as if all metadata came from the last run, so no `changed` fires for it. */
  restore() {
    for (const file of this.#unread) this.#read(file);
    this.#unread.clear();
  }

  getFileCache(file) {
    return file.extension === 'md' ? (this.#indexed.get(file)?.cache ?? null) : {};
  }

  getCache(path) {
    const file = this.#vault.getFileByPath(path);
    return file && this.getFileCache(file);
  }

  getFirstLinkpathDest(linkpath, sourcePath) {
    if (linkpath === '') return this.#vault.getFileByPath(sourcePath);
    return destinationOf(linkpath, sourcePath, (name) => this.#filesNamed(name));
  }

  fileToLinktext(file, _sourcePath, omitMdExtension = true) {
    const text = this.#filesNamed(file.name).length === 1 ? file.name : file.path;
    return omitMdExtension ? text.replace(/\.md$/, '') : text;
  }

  #filesNamed(name) {
    return this.#byName.get(name.toLowerCase()) ?? [];
  }

  #list(file) {
    this.#byName.set(file.name.toLowerCase(), [...this.#filesNamed(file.name), file]);
    this.#changedNames.add(stemOf(file.path));
  }

  #unlist(file, path) {
    const others = this.#filesNamed(nameOf(path)).filter((other) => other !== file);
    this.#byName.set(nameOf(path).toLowerCase(), others);
    this.#changedNames.add(stemOf(path));
    delete this.resolvedLinks[path];
    delete this.unresolvedLinks[path];
  }

  #created(file) {
    this.#list(file);
    if (hasLinks(file)) this.#unread.add(file);
  }

  /** A rename fires no `changed`. */
  #renamed(file, oldPath) {
    this.#unlist(file, oldPath);
    this.#list(file);
    if (this.#indexed.has(file)) this.#unresolved.add(file);
    else if (hasLinks(file)) this.#unread.add(file);
  }

  #removed(file) {
    this.#unlist(file, file.path);
    if (file.extension === 'md') this.#deleted.set(file, this.getFileCache(file));
    for (const holder of [this.#indexed, this.#unread, this.#unresolved]) holder.delete(file);
  }

  #step() {
    for (const [file, cache] of this.#deleted) this.trigger('deleted', file, cache);
    this.#deleted.clear();
    if (this.#unread.size > 0) {
      for (const file of takeSome(this.#unread)) {
        const text = this.#read(file);
        const cache = file.extension === 'md' && text !== undefined && this.getFileCache(file);
        if (cache) this.trigger('changed', file, text, cache);
      }
      return true;
    }
    this.#queueLinksToChangedNames();
    for (const file of takeSome(this.#unresolved)) this.#resolve(file);
    if (this.#unresolved.size === 0) this.trigger('resolved');
    return this.#unresolved.size > 0;
  }

  #read(file) {
    if (!this.#disk.find(file.path)?.bytes) return undefined;
    const text = withoutBom(this.#disk.read(file.path));
    const cache = file.extension === 'md' ? readNote(text) : undefined;
    const paths = (cache ? linksOfNote(cache) : linksOfCanvas(text)).map(getLinkpath);
    this.#indexed.set(file, { cache, paths, stems: paths.map(stemOf) });
    this.#unresolved.add(file);
    return text;
  }

  #queueLinksToChangedNames() {
    if (this.#changedNames.size === 0) return;
    for (const [file, { stems }] of this.#indexed) {
      if (stems.some((stem) => this.#changedNames.has(stem))) this.#unresolved.add(file);
    }
    this.#changedNames.clear();
  }

  #resolve(file) {
    const resolved = new Map();
    const unresolved = new Map();
    for (const path of this.#indexed.get(file).paths) {
      const destination = this.getFirstLinkpathDest(path, file.path);
      const counts = destination ? resolved : unresolved;
      const key = destination?.path ?? path.replace(/\.md$/, '');
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    this.resolvedLinks[file.path] = Object.fromEntries(resolved);
    this.unresolvedLinks[file.path] = Object.fromEntries(unresolved);
    this.trigger('resolve', file);
  }
}
