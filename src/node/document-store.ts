import fs from 'node:fs';
import { join } from 'node:path';
import type { Edit } from '../core/text/edits';
import { whyOutOfBounds } from '../core/vault/paths';
import { FolderStore } from './folder-store';

const DOCUMENT = /\.mdx?$/i;

/** A repository as the applier sees it: Markdown documents, and no other file. */
export class DocumentStore extends FolderStore {
  constructor(
    private readonly top: string,
    private readonly beforeWriting: () => void,
  ) {
    super(top);
  }

  override async read(path: string): Promise<Uint8Array> {
    this.refuseUnlessDocument(path);
    return super.read(path);
  }

  override async create(path: string, content: string | Uint8Array): Promise<void> {
    this.prepare(path);
    return super.create(path, content);
  }

  override async edit(path: string, expected: string, edits: readonly Edit[]): Promise<boolean> {
    this.prepare(path);
    return super.edit(path, expected, edits);
  }

  override async rename(from: string): Promise<void> {
    throw new Error(`${from} is in a repository, where nothing is moved`);
  }

  /** The applier's way to finish moving a document to the vault's trash. */
  override async removeOwn(path: string): Promise<void> {
    this.prepare(path);
    return super.removeOwn(path);
  }

  private prepare(path: string): void {
    this.refuseUnlessDocument(path);
    this.beforeWriting();
  }

  private refuseUnlessDocument(path: string): void {
    const isLink = () =>
      fs.lstatSync(join(this.top, path), { throwIfNoEntry: false })?.isSymbolicLink();
    if (whyOutOfBounds(path) || !DOCUMENT.test(path) || isLink())
      throw new Error(`${path} is not a document, and only those are changed in a repository`);
  }
}
