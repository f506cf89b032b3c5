// Where a note says which version of a package is in use.
import { type Span, SpanSet } from '../../../core/text/edits';
import type { Note } from '../../../core/vault/file';
import { sentenceAround } from './assertion';

/** The span covers the version's numbers. */
export interface VersionClaim extends Span {
  name: string;
  numbers: number[];
  /** Whether its form alone shows it to be a version, as in `react@18` and unlike "React 18". */
  isExplicit: boolean;
  /** Whether the words before it say that it is in use. */
  isInUse: boolean;
}

const VERSION = /\d+(?:\.\d+){0,2}/g;
/** A package's name and what joins it to the version, at the end of the text before that. */
const NAMED =
  /(?:^|[^\w@/.-])(@?[a-z][\w./-]*?)([`*"\]]{0,2}(?:@|==|:? +(?:\| +|\(|(?:is )?(?:at |pinned (?:to|at) )?(?:version )?))[`*"]{0,2}[v^~]?)$/i;
const LONGEST_LEAD = 80;
const NOT_EXACT =
  /^[`*"]{0,2}(?:[\w%+]|['’]s\b|[-.,/:]\w| ?(?:[-–→]|->) ?v?\d|\s(?:or|and|to|through)\s+(?:v?\d|later|newer|above|higher|up|earlier|older|below)|\s(?:introduced|added|removed|dropped|changed|brought|broke|deprecated|shipped|came|had|was|did)\b)/;
const BOUND = /\b(?:since|before|after|until|from|least|than|to|minimum|not|unlike|in|of)\s+\W*$/i;
const NO_BOUND = /\b(?:version of|pinned to|written in|built in)\s+\W*$/i;
const ABOUT_A_RELEASE =
  /\b(?:bugs?|broken?|regression|vulnerab\w+|CVE|released?|supports?|compatible)\b/i;
const IN_USE = /\b(?:uses?|using|on|runs?|with|stack)\b\W*$|^[\s|*-]*$/i;

export function versionClaimsOf(note: Note, isPackage: (name: string) => boolean): VersionClaim[] {
  const { text, bodyStart } = note;
  const fences = new SpanSet(note.fences);
  const claims: VersionClaim[] = [];
  for (const { 0: version, index: start } of text.matchAll(VERSION)) {
    if (start < bodyStart) continue;
    const lead = text.slice(Math.max(start - LONGEST_LEAD, 0), start).replace(/^[^]*\n/, '');
    const [, spelled, joint = ''] = NAMED.exec(lead) ?? [];
    const name = [spelled, spelled?.replace(/\.js$/i, '')].find((each) => each && isPackage(each));
    const end = start + version.length;
    const after = text.slice(end, end + 30).replace(/^(\.[x*])+/, '');
    if (!spelled || !name || NOT_EXACT.test(after)) continue;

    const before = lead.slice(0, -(spelled.length + joint.length));
    const sentence = sentenceAround(note, { start, end });
    if (
      (BOUND.test(before) && !NO_BOUND.test(before)) ||
      ABOUT_A_RELEASE.test(text.slice(sentence.start, sentence.end))
    )
      continue;
    const numbers = version.split('.').map(Number);
    const isPinned = /@|==|"/.test(joint);
    const isExplicit =
      isPinned || /[v^~`]/.test(joint) || numbers.length === 3 || text.startsWith('.x', end);
    // "The next 13 days" is not about Next 13.
    const isCount =
      !isExplicit && numbers.length === 1 && /^[a-z]/.test(name) && /^ \w/.test(after);
    if (isCount || (fences.overlaps({ start, end }) && !isPinned)) continue;
    const isInUse = IN_USE.test(before) && (numbers.length > 1 || /^[A-Z]/.test(name));
    claims.push({ start, end, name, numbers, isExplicit, isInUse });
  }
  return claims;
}

/** The lowest version that a range allows. Nothing for a tag, an address, or a choice of ranges. */
export function floorOf(range: string): number[] | undefined {
  const floor = /^(?:[\^~]|~[>=]|>=|={1,3})? *v?(\d+(?:\.\d+){0,2})/.exec(range)?.[1];
  return range.includes('|') || range.includes(' - ') ? undefined : floor?.split('.').map(Number);
}

/** How the claim compares with a version, as far as both go. */
export function compareVersions(claimed: number[], version: number[]): number {
  const at = claimed.findIndex((part, index) => part !== (version[index] ?? part));
  return at < 0 ? 0 : Math.sign((claimed[at] ?? 0) - (version[at] ?? 0));
}

/** Whether an install from this range could give the claimed version. */
export function allows(range: string, claimed: number[]): boolean {
  const floor = floorOf(range);
  if (!floor) return true;
  const order = compareVersions(claimed, floor);
  if (order <= 0 || range.startsWith('>')) return order >= 0;
  let fixed = floor.length;
  if (range.startsWith('^')) fixed = floor.findIndex((part) => part > 0) + 1;
  else if (/^~[>=]/.test(range)) fixed = floor.length - 1;
  else if (range.startsWith('~')) fixed = 2;
  return compareVersions(claimed, floor.slice(0, fixed)) === 0;
}
