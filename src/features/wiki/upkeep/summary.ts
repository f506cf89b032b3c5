import { memoized } from '../../../core/collections';
import { propertyStrings } from '../../../core/markdown/properties';
import type { Note } from '../../../core/vault/file';
import type { VaultIndex } from '../../../core/vault/vault-index';
import type { Page } from '../pages';
import { sentencesOf, shortened } from '../sentences';
import { pageLink, plainLine } from '../wording';

/** About a line in the editor. */
const SUMMARY_LENGTH = 160;
/** Further down, a sentence says little about the page as a whole. */
const OPENING_BLOCKS = 8;

const summaryOf = memoized((note: Note): string => {
  const [stated] = ['summary', 'description'].flatMap((key) => propertyStrings(note, key));
  const opening = note.sections.slice(0, OPENING_BLOCKS);
  const block = ['paragraph', 'list'].flatMap((type) => opening.filter((b) => b.type === type))[0];
  const text = stated ?? (block && sentencesOf(note.text.slice(block.start, block.end))[0]);
  return plainLine(shortened(text ?? '', SUMMARY_LENGTH));
});

/** A page's line in a list on the note `from`. */
export function entryFor(vault: VaultIndex, page: Page, from: string): string {
  const summary = summaryOf(page.note);
  return pageLink(vault, page, from) + (summary ? `: ${summary}` : '');
}
