import { Minimatch } from 'minimatch';
import { fold, isWithin } from './paths';

/** Brace expansion multiplies, so a pattern's length alone does not bound its cost. */
const MAX_ALTERNATIVES = 1000;

/** Matches a path against folders, files and globs, ignoring case. A folder covers all below it. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const tests = patterns
    .map((pattern) => fold(pattern.trim()).replace(/^\.?\/|\/$/g, ''))
    .filter(Boolean)
    .map((pattern) => {
      if (!/[*?[{(]/.test(pattern)) return (path: string) => isWithin(path, pattern);
      const options = { nocomment: true, nonegate: true, braceExpandMax: MAX_ALTERNATIVES };
      const globs = [pattern, `${pattern}/**`].map((glob) => new Minimatch(glob, options));
      return (path: string) => isWithin(path, pattern) || globs.some((glob) => glob.match(path));
    });
  return (path) => tests.length > 0 && tests.some((test) => test(fold(path)));
}
