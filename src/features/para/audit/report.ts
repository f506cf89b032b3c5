// The audit rules' findings, in the order in which they are worth mending.
import type { Context } from '../../../core/context';
import { count } from '../../../core/text/wording';
import { lintVault } from '../../lint/lint';
import type { Finding } from '../../lint/rule';
import { layoutOf } from '../layout';
import { filesInRoots, lackingProperties, strayNotes, usualKeys } from './conventions';

export interface AuditGroup {
  title: string;
  findings: Finding[];
}

export interface Audit {
  groups: AuditGroup[];
  /** What was not held against each note, since the vault does not work that way. */
  remarks: string[];
}

/** Contradictions mislead every view built on the properties. Gaps only leave notes out. */
const PRIORITIES = [
  { title: 'Type and folder disagree', rule: 'para-type-mismatch' },
  { title: 'Invalid properties', rule: 'para-properties', isMissing: false },
  { title: 'Overdue reviews', rule: 'overdue-review' },
  { title: 'Outside the PARA folders', rule: 'outside-para' },
  { title: 'Perhaps misfiled', rule: 'misfiled-note' },
  { title: 'Missing properties', rule: 'para-properties', isMissing: true },
];

function remarksOn({ vault }: Context): string[] {
  const { folders, proposed } = layoutOf(vault);
  const bare = usualKeys(vault).length === 0 ? lackingProperties(vault) : 0;
  const strays = filesInRoots(vault) ? 0 : strayNotes(vault);
  return [
    ...proposed.map(
      (role) => `There is no ${role} folder. ${folders[role]} is made when it is first needed.`,
    ),
    bare > 0 &&
      `Filed notes without para_type: ${count(bare, 'note')}. Normalizing adds it, if you want it.`,
    strays > 0 &&
      `Outside the PARA folders: ${count(strays, 'note')}, not listed, as this vault is not mainly filed by PARA.`,
  ].filter((remark) => typeof remark === 'string');
}

export async function auditVault(context: Context): Promise<Audit> {
  const all = await lintVault(context, { rules: PRIORITIES.map(({ rule }) => rule) });
  const groups = PRIORITIES.map(({ title, rule, isMissing = false }) => ({
    title,
    findings: all.filter(
      (found) => found.rule === rule && (found.subject === 'missing') === isMissing,
    ),
  }));
  return {
    groups: groups.filter(({ findings }) => findings.length > 0),
    remarks: remarksOn(context),
  };
}
