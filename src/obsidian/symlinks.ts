// The app follows symlinks and its API hides them. On a desktop, the disk itself can be asked.
import { type DataAdapter, FileSystemAdapter, Platform } from 'obsidian';
import { memoized } from '../core/collections';

const folderOf = memoized(async (adapter: FileSystemAdapter) => {
  try {
    const { FolderStore } = await import('../node/folder-store');
    return new FolderStore(adapter.getBasePath());
  } catch {
    // Without Node's modules, as on a phone, there is no way to tell.
    return undefined;
  }
});

/** Throws if writing there would change a file outside the vault, or in a dot-folder. */
export async function refuseIfLinkedOut(adapter: DataAdapter, path: string): Promise<void> {
  if (Platform.isDesktopApp && adapter instanceof FileSystemAdapter) {
    (await folderOf(adapter))?.locateToWrite(path);
  }
}
