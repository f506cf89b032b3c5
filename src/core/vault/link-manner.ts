// When a link has to change, it is written again in the manner that its writer chose.
import type { Link } from '../markdown/syntax';
import { linkpathTo, linkStyleOf } from './link-style';
import { fold, folderOf, followPath, relativePath, withoutMd } from './paths';
import { type FilesNamed, isRelative, resolveLink } from './resolver';
import type { VaultIndex } from './vault-index';

/** The two files of a link. */
export interface Ends {
  source: string;
  target: string;
}

const isSame = (written: string, path: string) =>
  withoutMd(fold(written)) === withoutMd(fold(path));

/** How the written path leads to the target without any search, if it does. */
export function literalManner(
  link: Link,
  { source, target }: Ends,
): 'relative' | 'absolute' | undefined {
  const { path } = link;
  if (isRelative(path)) return 'relative';
  if (path.startsWith('/') || (link.syntax === 'path' && link.counted)) return 'absolute';
  // To a browser a bare name is a file beside the page. To everything else it is a search.
  if (!path.includes('/') && link.syntax !== 'url') return undefined;
  const isFromFolder = isSame(followPath(folderOf(source), path), target);
  if (link.syntax === 'url' && isFromFolder) return 'relative';
  if (isSame(path, target)) return 'absolute';
  return isFromFolder ? 'relative' : undefined;
}

/** The path for a link that led between the ends `before`, so that it leads between those `after`. */
export function rewrittenPath(
  vault: VaultIndex,
  link: Link,
  before: Ends,
  after: Ends,
  filesNamed: FilesNamed,
): string {
  const manner = literalManner(link, before);
  const anchored = /^\.{0,2}\//.test(link.path);
  const extension = /\.md$/i.test(link.path);
  if (manner && (link.syntax === 'url' || link.syntax === 'path')) {
    const path =
      manner === 'relative' ? relativePath(folderOf(after.source), after.target) : after.target;
    const anchor = /^\.?\//.exec(link.path)?.[0] ?? '';
    const written = (isRelative(path) ? '' : anchor) + (extension ? path : withoutMd(path));
    const reached = resolveLink({ ...link, path: written }, after.source, filesNamed)?.target;
    // Such a path is tried from the note's folder first, where a namesake can be in its way.
    if (reached === after.target) return written;
    const relative = { style: 'relative' as const, extension, anchored: true };
    return linkpathTo(after.target, after.source, relative, filesNamed);
  }
  const style = manner ?? linkStyleOf(vault).paths;
  return linkpathTo(after.target, after.source, { style, extension, anchored }, filesNamed);
}
