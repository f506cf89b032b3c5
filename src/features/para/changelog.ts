// The record of every structural change. It names paths as code, not as links: a link would break
// or be rewritten by the next move, and would hide an orphan.
import type { Context } from '../../core/context';
import type { AppendChange } from '../../core/plan/plan';
import { formatMinute } from '../../core/text/dates';
import { codeSpan } from '../../core/text/plain';
import { fold, isWithin } from '../../core/vault/paths';
import type { VaultIndex } from '../../core/vault/vault-index';

const NAME = 'PARA-Changelog.md';
const HEADER = '# PARA changelog\n\n';

type Verb = 'Filed' | 'Captured' | 'Created' | 'Moved' | 'Archived' | 'Reactivated';

/** At the top of the vault, unless its owner has moved it. */
export function changelogPath(vault: VaultIndex): string {
  const found = [...(vault.filesNamed(fold(NAME))?.keys() ?? [])];
  return found.sort((a, b) => a.length - b.length)[0] ?? NAME;
}

/** A line for the changelog. It belongs in the same draft as the change that it tells of. */
export function logged(
  { vault, now }: Pick<Context, 'vault' | 'now'>,
  verb: Verb,
  ...paths: [path: string, to?: string]
): AppendChange {
  const places = paths.flatMap((path) => (path === undefined ? [] : codeSpan(path))).join(' → ');
  const text = `- ${formatMinute(now)} ${verb} ${places}\n`;
  return { kind: 'append', path: changelogPath(vault), text, header: HEADER };
}

export function timesReactivatedFrom(vault: VaultIndex, folder: string): number {
  const log = vault.note(changelogPath(vault))?.text ?? '';
  return log.split(` Reactivated \`${folder}/`).length - 1;
}

/** Any other move is logged only in a vault that already keeps a changelog. */
export function loggedMove(
  context: Pick<Context, 'vault' | 'now'>,
  path: string,
  to: string,
): AppendChange[] {
  const log = changelogPath(context.vault);
  return context.vault.note(log) && !isWithin(log, path)
    ? [logged(context, 'Moved', path, to)]
    : [];
}
