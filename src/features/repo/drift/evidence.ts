import { formatDay } from '../../../core/text/dates';
import type { Note } from '../../../core/vault/file';
import type { Finding, Problem } from '../../lint/rule';
import { type Commit, shortId } from '../git/history';

/** Where a reader can see for themselves: a file and line, a commit, or both. */
export type Evidence = { file?: string; line?: number; commit?: string } & (
  { file: string; line: number } | { commit: string }
);

export type DriftRule =
  | 'drift-path'
  | 'drift-line'
  | 'drift-symbol'
  | 'drift-script'
  | 'drift-version'
  | 'drift-prose'
  | 'stale-note'
  | 'obsolete-note';

/** What a check reports. */
export interface Drift extends Problem {
  note: Note;
  rule: DriftRule;
  evidence: Evidence;
  /** The files of the repository that it concerns. */
  about: string[];
}

export interface DriftFinding extends Finding {
  evidence: Evidence;
}

export const inCommit = ({ id, date }: Commit): string =>
  `in commit ${shortId(id)} (${formatDay(date)})`;
