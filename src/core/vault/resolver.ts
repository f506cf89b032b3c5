// Where a link points, by the app's rules. It works on any set of files, present or planned.
import { getOrAdd } from '../collections';
import type { Link } from '../markdown/syntax';
import { fold, folderOf, followPath, nameOf } from './paths';

/** The files with a folded name, extension included: their paths, and those paths folded. */
export type FilesNamed = (name: string) => ReadonlyMap<string, string> | undefined;

export interface Resolution {
  target: string;
  /**
   * - `certain`: the only file that fits, or the one at exactly that path
   * - `nearby`: the only one in or below the source's folder, or the one right beside the source
   * - `shortest`: one of several, and the one with the shortest path
   * - `tie`: the app's choice is not stable
   */
  by: 'certain' | 'nearby' | 'shortest' | 'tie';
  /** The other files that fit the link as well. */
  rivals: readonly string[];
}

export const isRelative = (linkpath: string): boolean => /^\.\.?\//.test(linkpath);

const certainly = (target: string): Resolution => ({ target, by: 'certain', rivals: [] });

/** `linkpath` has no subpath. Aliases never resolve. */
export function resolvePath(
  linkpath: string,
  source: string,
  filesNamed: FilesNamed,
): Resolution | undefined {
  if (linkpath === '') return certainly(source);

  let wanted = fold(linkpath);
  let files = nameOf(wanted).includes('.') ? filesNamed(nameOf(wanted)) : undefined;
  if (!files) {
    wanted += '.md';
    files = filesNamed(nameOf(wanted));
  }
  if (!files) return undefined;

  if (isRelative(wanted)) wanted = followPath(fold(folderOf(source)), wanted);
  const exact = wanted.startsWith('/') ? wanted.slice(1) : wanted;
  const fitting: string[] = [];
  let atPath: string | undefined;
  for (const [path, folded] of files) {
    // Of paths that differ only in case, the choice must not depend on which was indexed first.
    if (folded === exact) atPath = atPath !== undefined && atPath < path ? atPath : path;
    else if (exact === wanted && folded.endsWith(wanted)) fitting.push(path);
  }
  return atPath ? certainly(atPath) : chooseAmong(fitting, wanted, folderOf(source));
}

function chooseAmong(fitting: string[], wanted: string, folder: string): Resolution | undefined {
  const [first] = fitting;
  if (first === undefined) return undefined;
  if (fitting.length === 1) return certainly(first);

  // The app may let `b/Note` reach `ab/Note.md`. Whole names are the safer reading.
  const whole = fitting.filter((path) => path[path.length - wanted.length - 1] === '/');
  const near = whole.filter((path) => path.startsWith(`${folder}/`));
  const pool = [near, whole].find((paths) => paths.length > 0) ?? fitting;
  const target = pool.reduce((a, b) =>
    b.length < a.length || (b.length === a.length && b < a) ? b : a,
  );
  const rivals = fitting.filter((path) => path !== target);

  if (pool.some((path) => path !== target && path.length === target.length)) {
    return { target, by: 'tie', rivals };
  }
  const isBeside = target.length === folder.length + 1 + wanted.length;
  const isNearby = near.length === 1 || (near.length > 1 && isBeside);
  return { target, by: isNearby ? 'nearby' : 'shortest', rivals };
}

/** The ways to read a link's path, best first. */
export function readingsOf({ syntax, counted, path }: Link): string[] {
  if (syntax === 'wiki' || syntax === 'markdown' || /^\.{0,2}\//.test(path)) return [path];
  // A canvas card holds a whole path. Themes, plugins and browsers each read the rest their way.
  return counted ? [`/${path}`] : [`./${path}`, path];
}

export function resolveLink(
  link: Link,
  source: string,
  filesNamed: FilesNamed,
): Resolution | undefined {
  for (const reading of readingsOf(link)) {
    const resolution = resolvePath(reading, source, filesNamed);
    if (resolution) return resolution;
  }
  return undefined;
}

/** The look-up as it will be once some files are added and others gone. */
export function withFiles(
  filesNamed: FilesNamed,
  added: Iterable<string>,
  removed: Iterable<string> = [],
): FilesNamed {
  const changed = new Map<string, Map<string, string>>();
  const namesakesOf = (path: string) => {
    const name = fold(nameOf(path));
    return getOrAdd(changed, name, () => new Map(filesNamed(name)));
  };
  for (const path of removed) namesakesOf(path).delete(path);
  for (const path of added) namesakesOf(path).set(path, fold(path));
  return (name) => {
    const files = changed.get(name) ?? filesNamed(name);
    return files?.size ? files : undefined;
  };
}
