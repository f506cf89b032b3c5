// Words from a source or a model, made to stay words wherever the wiki writes them.
import { formatLink } from '../../core/markdown/link-text';
import { inertLine } from '../../core/text/inert';
import { linkTo } from '../../core/vault/link-style';
import { withoutMd } from '../../core/vault/paths';
import type { VaultIndex } from '../../core/vault/vault-index';

/** Inline code, or else what would make a link, a tag, a block id, a formula or an escape. */
const CODE_OR_SYNTAX = /(`+)(?!`).*?[^`]\1(?!`)|[[\]\\`$]|(^|\s)[#^](?=\S)/g;

/** Each folder or wiki gets a file of this name, perhaps in the same plan, so the name never does. */
const SHARED_NAME =
  /(^|\/)(_index|hot|log|open-questions|contradictions|stale-pages|wiki-review)\.md$/;

/** For the body of a page. Inline code stays code. */
export function plainLine(text: string): string {
  const escaped = text
    .replace(/\s+/g, ' ')
    .replace(CODE_OR_SYNTAX, (found, ticks?: string) =>
      ticks ? found : `${found.slice(0, -1)}\\${found.slice(-1)}`,
    );
  return inertLine(escaped);
}

/** Keeps the start of a line from opening a heading, a quote, a list or a rule. */
export const plainStart = (line: string): string =>
  line.replace(/^(?:#+ |>|[-+*] |[-*_=]{3,}|(\d+)[.)] )/, (mark, digits: string = '') => {
    return `${digits}\\${mark.slice(digits.length)}`;
  });

/** For a property or a link's label, where an escape would show. */
export const plainValue = (text: string): string =>
  inertLine(text.replace(/\[(?=\[)|\](?=[\](])/g, '$& '));

/** `[[file|Title]]`, with as much of the path as the vault's style asks for. */
export function pageLink(
  vault: VaultIndex,
  { path, title }: { path: string; title: string },
  from: string,
): string {
  const label = plainValue(title) || undefined;
  if (!SHARED_NAME.test(path)) return linkTo(vault, path, from, { label, wiki: true });
  return formatLink({ markdown: false, embed: false, path: withoutMd(path), subpath: '', label });
}
