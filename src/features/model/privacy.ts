import { Refusal } from '../../core/errors';
import { hasStrayProperties } from '../../core/markdown/frontmatter';
import { propertyStrings, propertyValue } from '../../core/markdown/properties';
import { derived } from '../../core/vault/derived';
import type { Note } from '../../core/vault/file';
import { fold } from '../../core/vault/paths';
import { pathMatcher } from '../../core/vault/patterns';
import type { VaultIndex } from '../../core/vault/vault-index';
import { privacySettings } from './settings';

/** A wiki's indexes, hot page and reports repeat a line from each page that they link to. */
const DIGEST = /(^|\/)wiki\/((.*\/)?_?index\.md|hot\.md|reports?\/.*)$|^(index|hot)\.md$/i;

const listed = derived((vault) => pathMatcher(privacySettings.of(vault).neverSend));

/** Any other bad setting falls back to its default. Here that would send what was meant to stay. */
export function refuseUnlessPrivacyIsClear({ settings }: VaultIndex): void {
  const [problem] = privacySettings.problemsIn(settings);
  if (problem) throw new Refusal(`${problem} No note is sent to a model until that is mended.`);
}

/** Whether a model may see this file. A page made from one that it may not see is withheld too. */
export function maySend(vault: VaultIndex, path: string): boolean {
  const paths = new Set([path]);
  for (const each of paths) {
    const note = vault.note(each);
    if (listed(vault)(each) || (note && isMarked(vault, note))) return false;
    for (const source of note ? sourcesOf(vault, note) : []) paths.add(source);
  }
  return true;
}

function isMarked(vault: VaultIndex, note: Note): boolean {
  const key = privacySettings.of(vault).property.trim();
  if (key === '') return false;
  // A typo elsewhere in the properties must not expose the note.
  if (note.frontmatter?.error) return fold(note.text.slice(0, note.bodyStart)).includes(fold(key));
  if (hasStrayProperties(note)) return fold(note.text).includes(`\n${fold(key)}:`);
  const value = propertyValue(note, key);
  return value !== undefined && value !== false && value !== 'false';
}

function sourcesOf(vault: VaultIndex, note: Note): string[] {
  const isDigest = DIGEST.test(note.path);
  const linked = note.links
    .filter((link) => isDigest || /^sources?(\.|$)/i.test(link.property ?? ''))
    .flatMap((link) => vault.resolve(link, note.path)?.target ?? []);
  // A claim may come from a source that its page does not list, as one side of a contradiction does.
  const marked = [...note.text.matchAll(/%%from: (.+?)%%/g)].map(([, path = '']) => path);
  const unescaped = marked.map((path) => path.replace(/%[0-7][\dA-F]/g, decodeURIComponent));
  // A source that is gone is still withheld if its folder is.
  return [...linked, ...propertyStrings(note, 'sources'), ...marked, ...unescaped];
}
