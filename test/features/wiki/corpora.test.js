import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasCorpora, unpack } from '../../corpora';
import { testVault } from '../../vault';
import { expectSettled, wikiVault } from './wiki-vault';

const RULES = [
  'source-not-ingested',
  'source-changed',
  'index-incomplete',
  'index-stale',
  'missing-reference',
  'uncited-concept',
  'page-properties',
  'thin-page',
];

function filesOf(name) {
  const { dir, remove } = unpack(name);
  const paths = readdirSync(dir, { recursive: true }).filter((file) => /\.(md|json)$/.test(file));
  const files = paths.sort().map((file) => [file, readFileSync(path.join(dir, file), 'utf8')]);
  remove();
  return files;
}

describe.skipIf(!hasCorpora)('real vaults', { timeout: 120_000 }, () => {
  test.each([
    ['wiki-bsb', []],
    ['wiki-labs', ['index-incomplete', 'missing-reference', 'source-not-ingested']],
  ])('%s is adopted with no edit, and breaks only the rules %j', async (name, broken) => {
    const v = await testVault(Object.fromEntries(filesOf(name)));
    const { plan } = await v.run('wiki init');
    const changes = plan.items
      .flatMap((item) => item.changes)
      .filter(({ kind }) => kind !== 'create-folder');
    expect(changes.map(({ kind, path }) => `${kind} ${path}`)).toEqual(
      ['wiki/hot.md', '_meta/schema.md', '_meta/taxonomy.md', 'AGENTS.md'].map(
        (path) => `create ${path}`,
      ),
    );
    expect([...new Set((await v.lint(...RULES)).map(({ rule }) => rule))].sort()).toEqual(broken);
  });

  test('help pages make a wiki that passes the linter, and is done after one run', async () => {
    const pages = filesOf('help').filter(([file]) => /(Plugins|Obsidian Sync)\/.*\.md$/.test(file));
    const v = await wikiVault(
      Object.fromEntries(pages.map(([file, text]) => [`raw/${file}`, text])),
    );
    await v.perform('wiki ingest');
    await v.perform('wiki index');
    expect(await v.lint()).toEqual([]);
    await expectSettled(v, 'wiki ingest');
    await expectSettled(v, 'wiki index');
  });
});
