import { getOrAdd } from '../collections';
import { catalog } from './catalog';
import { derivedByKey } from './derived';
import { fold, nameOf, withoutMd } from './paths';
import { readingsOf, resolvePath } from './resolver';
import type { VaultIndex } from './vault-index';

/** The same for a file and for every link that could reach it. */
export const linkNameOf = (path: string): string => withoutMd(fold(nameOf(path)));

/** From a link name to the files that use it, and the paths that they write. */
export const mentions = catalog<string>((file, add, vault) => {
  for (const link of file.links) {
    if (link.path === '') continue;
    for (const reading of readingsOf(link)) add(linkNameOf(reading), reading);
  }
  for (const target of vault.app?.targetsOf(file.path) ?? []) add(linkNameOf(target), `/${target}`);
});

/** Worked out for all files of one name together, so that many namesakes cost no more than one. */
const sourcesByTarget = derivedByKey((vault, name) => {
  const sources = new Map<string, Set<string>>();
  for (const [source, linkpaths] of mentions.get(vault, name)) {
    for (const linkpath of new Set(linkpaths)) {
      const resolution = resolvePath(linkpath, source, vault.filesNamed);
      if (!resolution) continue;
      const { target, by, rivals } = resolution;
      const tied = by === 'tie' ? rivals.filter((path) => path.length === target.length) : [];
      for (const path of [target, ...tied]) {
        if (path !== source) getOrAdd(sources, path, () => new Set()).add(source);
      }
    }
  }
  return sources;
});

/** The other files that use this one in any way: a link, a card, a property path, HTML, a base. */
export function backlinksOf(vault: VaultIndex, path: string): ReadonlySet<string> {
  return sourcesByTarget(vault, linkNameOf(path)).get(path) ?? new Set();
}
