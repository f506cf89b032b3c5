// The files that share a name, arranged so that a link finds its file without passing all of them.
import { addTo, compareText, countWhile, getOrAdd } from '../collections';
import { foldersAbove } from './paths';

/** The shortest of some paths. The app takes that one, and any one where several are as short. */
export interface Shortest {
  paths: readonly [string, ...string[]];
  outOf: number;
}

/** The files whose paths end alike. */
export interface Ending {
  /** In order of path. */
  fitting: readonly string[];
  shortest: Shortest | undefined;
  shortestBelow(folder: string): Shortest | undefined;
}

interface Tables {
  /** Folded paths spelled backwards and sorted, so that those with one ending lie together. */
  backwards: [key: string, path: string][];
  endings: Map<string, Ending>;
}

const reversed = (text: string) => text.split('').reverse().join('');

/** From each path to that path folded. */
export class Namesakes extends Map<string, string> {
  private tables?: Tables;

  override set(path: string, folded: string): this {
    this.tables = undefined;
    return super.set(path, folded);
  }

  override delete(path: string): boolean {
    this.tables = undefined;
    return super.delete(path);
  }

  /** Of paths that differ only in case, the choice does not depend on which was indexed first. */
  at(folded: string): string | undefined {
    const key = reversed(folded);
    const { backwards } = this.arranged();
    const [found, path] = backwards[firstFrom(backwards, key)] ?? [];
    return found === key ? path : undefined;
  }

  endingIn(folded: string): Ending {
    const { backwards, endings } = this.arranged();
    return getOrAdd(endings, folded, () => {
      const key = reversed(folded);
      const range = backwards.slice(
        firstFrom(backwards, key),
        firstFrom(backwards, `${key}\uffff`),
      );
      return endingOf(range.map(([, path]) => path).sort(compareText), folded.length);
    });
  }

  private arranged(): Tables {
    return (this.tables ??= {
      backwards: [...this]
        .map(([path, folded]): [string, string] => [reversed(folded), path])
        .sort(([a, first], [b, second]) => compareText(a, b) || compareText(first, second)),
      endings: new Map(),
    });
  }
}

const firstFrom = (sorted: Tables['backwards'], key: string) =>
  countWhile(sorted, ([other]) => other < key);

function endingOf(fitting: string[], length: number): Ending {
  // The app may let `b/Note` reach `ab/Note.md`. Whole names are the safer reading.
  const whole = fitting.filter((path) => path[path.length - length - 1] === '/');
  let below: Map<string, Shortest | undefined> | undefined;
  return {
    fitting,
    shortest: shortestOf(whole.length > 0 ? whole : fitting),
    shortestBelow: (folder) => (below ??= shortestByFolder(whole)).get(folder),
  };
}

function shortestByFolder(paths: string[]): Map<string, Shortest | undefined> {
  const below = new Map<string, string[]>();
  for (const path of paths) for (const folder of foldersAbove(path)) addTo(below, folder, path);
  return new Map([...below].map(([folder, own]) => [folder, shortestOf(own)]));
}

function shortestOf(paths: string[]): Shortest | undefined {
  const least = paths.reduce((length, path) => Math.min(length, path.length), Infinity);
  const [first, ...tied] = paths.filter((path) => path.length === least);
  return first === undefined ? undefined : { paths: [first, ...tied], outOf: paths.length };
}
