import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parseMarkdown } from '../../src/core/markdown/parse';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true }).map((file) => path.join('docs', file)),
].filter((file) => file.endsWith('.md'));

const parsed = (file) => parseMarkdown(readFileSync(file, 'utf8'));
/** As a code host makes them. */
const anchorsOf = (file) =>
  parsed(file).headings.map(
    ({ text }) =>
      `#${text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-')}`,
  );

const links = PAGES.flatMap((page) =>
  parsed(page)
    .links.filter(({ syntax }) => syntax === 'markdown')
    .map(({ path: to, subpath }) => ({
      page,
      subpath,
      target: to ? path.join(path.dirname(page), to) : page,
    })),
);

test('every link in the manual leads somewhere', () => {
  const isBroken = ({ target, subpath }) =>
    !existsSync(target) || (subpath && !anchorsOf(target).includes(subpath));
  expect(links.filter(isBroken)).toEqual([]);
});

test('the README leads to every page', () => {
  const listed = links.filter(({ page }) => page === 'README.md').map(({ target }) => target);
  expect(PAGES.slice(1).filter((page) => !listed.includes(page))).toEqual([]);
});
