// From findings to plans.
import { groupBy, unique } from '../../core/collections';
import type { Context } from '../../core/context';
import { readFrontmatter } from '../../core/markdown/frontmatter';
import { makePlan, makeWholePlan } from '../../core/plan/make-plan';
import { type Draft, editOf, type Plan } from '../../core/plan/plan';
import { editsBetween } from '../../core/text/diff';
import { applyEdits, SpanSet } from '../../core/text/edits';
import { count, listOf } from '../../core/text/wording';
import { fileFromText, type VaultFile } from '../../core/vault/file';
import type { VaultIndex } from '../../core/vault/vault-index';
import { checkFile } from './check';
import { lintVault, type Scope } from './lint';
import type { Finding, Fix, Offer } from './rule';
import { setupFor } from './settings';

/** Fixes in one place take a pass each. This stops two rules that undo each other's work. */
const MAX_PASSES = 200;

type Host = Pick<Context, 'vault' | 'now' | 'pace'>;
type Fixable = Finding & { fix: Fix };

export interface FixScope extends Scope {
  /** Includes the fixes that need review. */
  review?: boolean;
  /** Only the safe fixes of rules that the user allows to fix by themselves. */
  automatic?: boolean;
}

export const mayFixByItself = (vault: VaultIndex, finding: Finding): boolean =>
  finding.fix?.safety === 'safe' && setupFor(vault, finding)?.autoFix === true;

/** Every fix in scope, and those that they bring to light, so that a second run finds nothing to do. */
export async function planFixes(host: Host, scope: FixScope = {}): Promise<Plan> {
  const { vault, now, pace } = host;
  const isWanted = (finding: Finding): finding is Fixable => {
    if (scope.automatic) return mayFixByItself(vault, finding);
    return finding.fix !== undefined && (finding.fix.safety === 'safe' || scope.review === true);
  };

  const drafts: Draft[][] = [];
  for (const [file, findings] of byFile(vault, (await lintVault(host, scope)).filter(isWanted))) {
    drafts.push(
      settle(file, findings, (version) => checkFile(vault, version, now, scope).filter(isWanted)),
    );
    await pace.pause();
  }
  return planOf(vault, drafts.flat());
}

/** The fixes of just these findings, which must be current. */
export function planFixesOf(vault: VaultIndex, findings: readonly Finding[]): Plan {
  const fixable = findings.filter((finding): finding is Fixable => finding.fix !== undefined);
  return planOf(
    vault,
    byFile(vault, fixable).flatMap(([file, own]) =>
      compatible(file, own).map((one) => draftOf(file, one)),
    ),
  );
}

export const planOffer = (vault: VaultIndex, finding: Finding, offer: Offer): Plan =>
  makeWholePlan(vault, { title: offer.title, reason: finding.message, changes: offer.changes() });

function planOf(vault: VaultIndex, drafts: Draft[]): Plan {
  const [only] = drafts.length === 1 ? drafts : [];
  const files = new Set(drafts.map(({ changes }) => changes[0]?.path)).size;
  return makePlan(
    vault,
    only?.title ?? `${count(drafts.length, 'fix', 'fixes')} in ${count(files, 'file')}`,
    drafts,
  );
}

const byFile = (vault: VaultIndex, findings: Fixable[]): [VaultFile, Fixable[]][] =>
  [...groupBy(findings, ({ path }) => path)].flatMap(([path, own]) => {
    const file = vault.file(path);
    return file ? [[file, own]] : [];
  });

const draftOf = (file: VaultFile, { fix, message }: Fixable): Draft => ({
  title: fix.title,
  reason: message,
  changes: [editOf(file, fix.edits)],
});

/** Fixes that so much as touch were each made without the other in mind, so the later one waits. */
function compatible(file: VaultFile, findings: Fixable[]): Fixable[] {
  const taken = new SpanSet();
  const apart = findings.filter(({ fix }) => {
    if (fix.edits.some((edit) => taken.overlaps(edit, true))) return false;
    for (const edit of fix.edits) taken.add(edit);
    return true;
  });
  if (file.kind !== 'note') return apart;

  // Fixes on different lines can clash too, as when each adds the same property.
  const inProperties = apart.filter(({ fix }) =>
    fix.edits.some(({ start }) => start < file.bodyStart),
  );
  if (inProperties.length < 2) return apart;
  const edits = inProperties.flatMap(({ fix }) => fix.edits);
  const clash = readFrontmatter(applyEdits(file.text, edits))?.frontmatter.error;
  const waiting = new Set(clash ? inProperties.slice(1) : []);
  return apart.filter((finding) => !waiting.has(finding));
}

/** A draft for each fix or, when later fixes build on earlier ones, one draft for them all. */
function settle(
  file: VaultFile,
  findings: Fixable[],
  recheck: (version: VaultFile) => Fixable[],
): Draft[] {
  const passes: Fixable[][] = [];
  const seen = new Set([file.text]);
  let text = file.text;
  for (let next = compatible(file, findings); next.length > 0 && passes.length < MAX_PASSES;) {
    const fixed = applyEdits(
      text,
      next.flatMap(({ fix }) => fix.edits),
    );
    if (seen.has(fixed)) break;
    seen.add((text = fixed));
    passes.push(next);
    const version = fileFromText(file, text);
    next = compatible(version, recheck(version));
  }

  const made = passes.flat();
  if (passes.length <= 1) return made.map((finding) => draftOf(file, finding));
  const title = listOf(unique(made.map(({ fix }) => fix.title)));
  const reason = unique(made.map(({ message }) => message))
    .slice(0, 3)
    .join(' ');
  return [{ title, reason, changes: [editOf(file, editsBetween(file.text, text))] }];
}
