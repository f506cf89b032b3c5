// What the notes of a knowledge folder are made of.
import { formatDay } from '../../../core/text/dates';
import { codeSpan } from '../../../core/text/plain';
import { count, listOf } from '../../../core/text/wording';
import { folderOf, relativePath } from '../../../core/vault/paths';
import { fileLink } from '../wording';
import type { Part } from './domains';
import type { Survey } from './survey';

export interface Page {
  /** Within the folder. */
  path: string;
  title: string;
  /** Paragraphs, lists and headings. Whatever is false or empty is left out. */
  blocks: (string | false | undefined)[];
}

export const GUESS = '[?]';

export const domainPath = ({ name }: Part): string => `domains/${name}/_index.md`;
export const topicPath = (domain: Part, { name }: Part): string =>
  `domains/${domain.name}/${name}.md`;

/** A relative link, which works in the app and on a code host. Without `./`, the app may look elsewhere. */
export const pageLink = (from: string, to: string, label: string): string =>
  fileLink(label, relativePath(folderOf(from), to).replace(/^(?!\.\.\/)/, './'));

export const domainLink = (from: string, domain: Part): string =>
  pageLink(from, domainPath(domain), domain.name);

export const codeList = (names: readonly string[], limit: number): string =>
  listOf(names.map(codeSpan), limit);

/** A list of at most so many lines, the last of which counts what did not fit. */
export function bullets(items: readonly string[], limit = items.length): string {
  const rest = items.length - limit + 1;
  const shown = items.length > limit ? [...items.slice(0, limit - 1), `and ${rest} more`] : items;
  return shown.map((item) => `- ${item}`).join('\n');
}

export const section = (heading: string, content: string): string | false =>
  content !== '' && `## ${heading}\n\n${content}`;

export const placeName = ({ path, files }: Part): string =>
  path === '' ? 'the top folder' : codeSpan(files.includes(path) ? path : `${path}/`);

export function historyLine({ commits, repo }: Survey): string {
  const days = [commits.at(-1), commits[0]].flatMap((commit) =>
    commit ? formatDay(commit.date) : [],
  );
  if (days.length === 0) return 'No commits yet.';
  const clone = repo.isShallow ? ', in a shallow clone' : '';
  return `${count(commits.length, 'commit')} read, ${days.join(' to ')}${clone}.`;
}

export function languagesOf({ extensions }: Survey): string {
  const shares = extensions.map(([extension, files]) => `${codeSpan(`.${extension}`)} (${files})`);
  return listOf(shares, 5);
}
