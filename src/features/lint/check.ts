// Runs the rules on one file.
import { compareText } from '../../core/collections';
import { messageOf } from '../../core/errors';
import { templaterSpans } from '../../core/markdown/placeholders';
import { SpanSet } from '../../core/text/edits';
import { locator } from '../../core/text/lines';
import { mayBeMisread, type VaultFile } from '../../core/vault/file';
import { isExcluded, isOwnWriting, isRawSource, whyProtected } from '../../core/vault/roles';
import type { VaultIndex } from '../../core/vault/vault-index';
import type { Finding, JudgedLink, Problem, Rule, RuleContext } from './rule';
import { type RuleSetup, setupsFor } from './settings';
import { withoutBaseline, withoutSilenced } from './silence';

/** A subject is stored when its finding is ignored. This much tells findings apart. */
const MAX_SUBJECT_LENGTH = 120;
const UNFILLED = /[{$]\{/;

export interface Selection {
  /** Runs just these, even those that are off. */
  rules?: readonly string[];
  /** Includes the findings of the baseline. */
  all?: boolean;
  /** For a list that is only printed. Offers take more memory than all else in a finding. */
  withoutOffers?: boolean;
}

export const isSelected = (
  { rule, enabled, overridden }: RuleSetup,
  { rules }: Selection,
): boolean => (rules?.length ? rules.includes(rule.id) && !overridden : enabled);

/** In text order. `file` may be a newer version than the index holds, such as an editor's text. */
export function checkFile(
  vault: VaultIndex,
  file: VaultFile,
  now: Date,
  selection: Selection = {},
): Finding[] {
  const isSource = isRawSource(vault, file.path);
  if (isSource ? isExcluded(vault, file.path) : !isOwnWriting(vault, file.path)) return [];
  const isUnread = file.problem?.kind === 'size' || file.problem?.kind === 'access';
  const asked = Boolean(selection.rules?.length);
  let links: JudgedLink[] | undefined;
  const judgedLinks = () => (links ??= judge(vault, file));
  const reports: [RuleSetup, Problem[]][] = [];
  for (const setup of setupsFor(vault, file.path)) {
    const { rule, options } = setup;
    if (!isSelected(setup, selection) || !rule.kinds.includes(file.kind)) continue;
    if (isSource !== Boolean(rule.checksSources)) continue;
    if (isUnread && !rule.seesUnreadable) continue;
    const problems = problemsOf(rule, file, { vault, options, now, asked, judgedLinks });
    if (problems.length > 0) reports.push([setup, problems]);
  }
  if (reports.length === 0) return [];

  const findings = withoutSilenced(vault, file, findingsOf(vault, file, reports));
  if (selection.withoutOffers) for (const finding of findings) finding.offers = undefined;
  return selection.all ? findings : withoutBaseline(vault, file.path, findings);
}

/** A link with a template's placeholder in it is not a link yet. */
const judge = (vault: VaultIndex, file: VaultFile): JudgedLink[] =>
  file.links
    .filter(
      (link) =>
        link.counted && !UNFILLED.test(link.path + link.subpath) && !mayBeMisread(file, link),
    )
    .map((link) => ({ link, resolution: vault.resolve(link, file.path) }));

function problemsOf(rule: Rule, file: VaultFile, context: RuleContext): Problem[] {
  try {
    return rule.check(file, context);
  } catch (error) {
    const message = `This rule failed on this file (${messageOf(error)}). The other rules still ran.`;
    return [{ message, subject: 'failed', severity: 'warning' }];
  }
}

function findingsOf(
  vault: VaultIndex,
  file: VaultFile,
  reports: [RuleSetup, Problem[]][],
): Finding[] {
  const { path, text } = file;
  const hasSpans = reports.some(([, problems]) => problems.some(({ span }) => span));
  const locate = locator(hasSpans ? text : '');
  const isProtected = whyProtected(vault, file) !== undefined;
  const expressions = new SpanSet(templaterSpans(text));

  const findings = reports.flatMap(([{ rule, severity }, problems]) =>
    problems.map((problem): Finding => {
      const { span, message, target, fix, offers } = problem;
      const { line, column } = locate(span?.start ?? 0);
      const mayFix = !isProtected && !fix?.edits.some((edit) => expressions.overlaps(edit));
      const subject = problem.subject ?? (span ? text.slice(span.start, span.end) : '');
      return {
        rule: rule.id,
        path,
        line,
        column,
        message,
        target,
        span: span && { start: span.start, end: span.end },
        severity: severity ?? problem.severity ?? rule.severity,
        subject: subject.slice(0, MAX_SUBJECT_LENGTH),
        fix: mayFix ? fix : undefined,
        offers: isProtected
          ? offers?.filter((offer) => offer.changes().every(({ kind }) => kind !== 'edit'))
          : offers,
      };
    }),
  );
  return findings.sort(
    (a, b) => a.line - b.line || a.column - b.column || compareText(a.rule, b.rule),
  );
}
