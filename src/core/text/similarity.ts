// Whether two names are one name misspelt.

/** One slip is allowed from this length, and two from the next. Shorter words are too much alike. */
const ONE_SLIP_FROM = 5;
const TWO_SLIPS_FROM = 12;
export const MAX_SLIPS = 2;

/** Words that count or date something: names that differ in one are different things. */
const COUNTING_WORD =
  /^(\p{L}|[ivx]+|one|two|three|four|five|six|seven|eight|nine|ten|(mon|tues|wednes|thurs|fri|satur|sun)day|jan(uary?)?|feb(ruary?)?|mar(ch)?|marz|apr(il)?|ma[iy]|ju[nl][eiy]?|aug(ust)?|sept?(ember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?)$/u;
const NUMBER = /\p{N}+|[〇一二三四五六七八九十百千]+/gu;
/** `+` and `#` stay, since C, C++ and C# are three things. */
const SEPARATORS = /[^\p{L}\p{M}\p{N}+#]+/gu;

/** Lower case, without the accents of Latin letters, and with `-` for all that separates words. */
export function slugOf(text: string): string {
  const lower = text.toLowerCase();
  const plain = /[^ -~]/.test(lower)
    ? lower
        .normalize('NFD')
        .replace(/([a-z])[\u0300-\u036f]+/g, '$1')
        .normalize()
    : lower;
  return plain
    .replace(/['’]|\ufe0f/g, '')
    .replace(SEPARATORS, '-')
    .replace(/^-|-$/g, '');
}

/** The numbers, dates and single letters in a slug. */
export function countersOf(slug: string): string {
  const words = slug.split('-').filter((word) => COUNTING_WORD.test(word));
  return [...(slug.match(NUMBER) ?? []), ...words].join(' ');
}

/** Insertions, deletions, replacements and swaps of neighbours. Above `limit`, it is `limit + 1`. */
export function editDistance(a: string, b: string, limit: number): number {
  const over = limit + 1;
  if (Math.abs(a.length - b.length) > limit) return over;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  if (start === a.length || start === b.length) return Math.abs(a.length - b.length);
  if (limit === 0) return over;

  // The limit is small, so trying each way to mend the first difference beats filling a table.
  const after = (i: number, j: number) =>
    1 + editDistance(a.slice(start + i), b.slice(start + j), limit - 1);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : over);
}

/** How many slips two slugs are apart, if that is few enough to be a misspelling. */
function slipsBetween(a: string, b: string): number | undefined {
  const length = Math.max(a.length, b.length);
  const limit = length >= TWO_SLIPS_FROM ? MAX_SLIPS : length >= ONE_SLIP_FROM ? 1 : 0;
  const slips = editDistance(a, b, limit);
  if (slips > limit || countersOf(a) !== countersOf(b)) return undefined;
  return slips > 1 && differsInOneWord(a, b) ? undefined : slips;
}

/** Two slips in one short word make another word: "internal", "external". */
function differsInOneWord(a: string, b: string): boolean {
  const [ours, theirs] = [a.split('-'), b.split('-')];
  const [word, another] = ours.filter((each, index) => each !== theirs[index]);
  return (
    ours.length === theirs.length && another === undefined && (word?.length ?? 0) < TWO_SLIPS_FROM
  );
}

export const isNear = (a: string, b: string): boolean =>
  slipsBetween(slugOf(a), slugOf(b)) !== undefined;

/** The candidates whose slugs are the fewest slips from this one, if any are near. */
export function nearest<T>(slug: string, candidates: Iterable<readonly [T, string]>): T[] {
  let fewest = Infinity;
  let best: T[] = [];
  for (const [candidate, other] of candidates) {
    const slips = slipsBetween(slug, other);
    if (slips === undefined || slips > fewest) continue;
    if (slips < fewest) [fewest, best] = [slips, []];
    best.push(candidate);
  }
  return best;
}
