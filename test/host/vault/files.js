export function normalizePath(path) {
  const trimmed = path.replace(/[\\/]+/g, '/').replace(/^\/|\/$/g, '');
  return trimmed.replace(/[\u00a0\u202f]/g, ' ').normalize('NFC') || '/';
}

export const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);

/** The app calls the root folder `/`. */
export const parentOf = (path) => path.slice(0, Math.max(path.lastIndexOf('/'), 0)) || '/';

export const joinPath = (folder, name) => normalizePath(`${folder}/${name}`);

export const isHidden = (path) => /(^|\/)\./.test(path);

export class TAbstractFile {
  parent = null;

  constructor(vault, path) {
    this.vault = vault;
    this.setPath(path);
  }

  setPath(path) {
    this.path = path;
    this.name = nameOf(path);
  }
}

export class TFile extends TAbstractFile {
  setPath(path) {
    super.setPath(path);
    const dot = this.name.lastIndexOf('.');
    this.basename = dot > 0 ? this.name.slice(0, dot) : this.name;
    this.extension = dot > 0 ? this.name.slice(dot + 1).toLowerCase() : '';
  }
}

export class TFolder extends TAbstractFile {
  children = [];

  isRoot() {
    return this.path === '/';
  }
}
