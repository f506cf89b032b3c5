import type { FileStore } from '../vault/store';

/** For what belongs to this device alone. Sync services skip dot-folders. */
export const OWN_FOLDER = '.shipshape';

/** Keeps git from picking up what is stored there. */
export async function prepareOwnFolder(store: FileStore): Promise<void> {
  const path = `${OWN_FOLDER}/.gitignore`;
  if (!(await store.kindOf(path))) await store.writeOwn(path, '*\n');
}
