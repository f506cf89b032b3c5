import { type App, FileSystemAdapter, Platform } from 'obsidian';
import { memoized } from '../core/collections';
import { partSettings } from '../core/settings/general';
import type { VaultIndex } from '../core/vault/vault-index';
import type { RepositoryAccess } from '../node/repositories';

/** One for the whole session, since it remembers which repositories the user has named. */
const accessFor = memoized(async (adapter: FileSystemAdapter) => {
  // If Node's modules do not load, only the commands that need them are lost.
  const node = await import('../node/repositories').catch(() => undefined);
  return node?.repositoryAccess(adapter.getBasePath(), adapter.getBasePath());
});

/** Node's modules are loaded here and nowhere else, so a phone never asks for them. */
export async function appRepositories(
  app: App,
  vault: VaultIndex,
): Promise<RepositoryAccess | undefined> {
  const { adapter } = app.vault;
  const isDesktop = Platform.isDesktopApp && adapter instanceof FileSystemAdapter;
  return isDesktop && partSettings.of(vault).repo ? accessFor(adapter) : undefined;
}
