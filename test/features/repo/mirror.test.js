import fs from 'node:fs';
import { expect, test } from 'vitest';
import { repository, vaultFor } from '../../repository.js';

const HOME = 'Mirrors/shop';

test('tracked documents become source notes in the same tree, and the rest stays out', async () => {
  const readme = '# Shop\r\n\r\nSee [auth](docs/auth.md) and [setup](docs/setup.rst).\r\n';
  const repo = repository({
    'README.md': readme,
    'docs/auth.md': '---\ntags: [theirs]\n---\n# Auth\n',
    'docs/setup.rst': 'Setup\n=====\n',
    'docs/C# why?.mdx': 'x',
    '.github/CONTRIBUTING.md': 'x',
    'notes.txt': 'Small.',
    'words.txt': 'x'.repeat(100_000),
    'requirements.txt': 'django',
    'dist/README.md': 'x',
    'docs/api.md': '<!-- This file is generated. Do not edit. -->\n',
  });
  repo.write({ 'untracked.md': 'x', 'secret.key': 'hidden' });
  fs.symlinkSync('secret.key', repo.at('link.md'));
  repo.git('add', 'link.md');
  const vault = await vaultFor(repo);
  await vault.do('mirror');

  const names = [
    'README.md',
    '_github/CONTRIBUTING.md',
    'docs/C why.mdx.md',
    'docs/auth.md',
    'docs/setup.rst.md',
    'notes.txt.md',
  ];
  expect(Object.keys(vault.files())).toEqual(names.map((name) => `${HOME}/${name}`));
  const note = vault.vault.note(`${HOME}/README.md`);
  const sha = repo.git('rev-parse', 'HEAD:README.md');
  expect(note.frontmatter.values).toMatchObject({
    title: 'Shop',
    path: 'README.md',
    sha,
    type: 'source',
  });
  expect(note.text.slice(note.bodyStart)).toBe(readme);
  expect(
    note.links
      .filter(({ syntax }) => syntax === 'markdown')
      .map((link) => vault.vault.resolve(link, note.path)?.target),
  ).toEqual([`${HOME}/docs/auth.md`, `${HOME}/docs/setup.rst.md`]);
  expect(vault.read(`${HOME}/docs/auth.md`)).toContain(
    '```yaml\n---\ntags: [theirs]\n---\n```\n# Auth\n',
  );
});

test('it counts what was added, changed and removed, and keeps what the user edited', async () => {
  const repo = repository({ 'a.md': 'A', 'b.md': 'B', 'c.md': 'C', 'd.md': 'D', 'e.md': 'E' });
  const vault = await vaultFor(repo);
  await vault.do('mirror');
  await vault.write(`${HOME}/c.md`, `${vault.read(`${HOME}/c.md`)}\nMine.`);
  await vault.write(
    `${HOME}/d.md`,
    vault.read(`${HOME}/d.md`).replace('type:', 'rating: 5\ntype:'),
  );
  repo.commit({ 'a.md': 'A2', 'b.md': null, 'c.md': null, 'd.md': 'D2', 'f.md': 'F' });

  const { data, skipped } = await vault.do('mirror');
  expect(data).toEqual({ added: 1, changed: 1, removed: 1, unchanged: 1, kept: 2 });
  expect(skipped.map(({ path }) => path).sort()).toEqual([`${HOME}/c.md`, `${HOME}/d.md`]);
  expect([vault.read(`${HOME}/b.md`), vault.read('.trash/b.md').at(-1)]).toEqual([undefined, 'B']);
  expect(vault.read(`${HOME}/a.md`)).toMatch(/---\nA2$/);
  expect((await vault.check('mirror')).plan.items).toEqual([]);
});

test('a subtree leaves the other mirrors alone, and new ones join those that are there', async () => {
  const repo = repository({ 'a.md': 'A', 'docs/b.md': 'B' });
  const vault = await vaultFor(repo);
  await vault.do('mirror', { into: 'Code' });
  repo.commit({ 'a.md': null, 'z.md': 'Z', 'docs/c.md': 'C' });
  await vault.do('mirror', { subtree: 'docs/' });
  expect(Object.keys(vault.files())).toEqual(['Code/a.md', 'Code/docs/b.md', 'Code/docs/c.md']);
  await expect(vault.check('mirror', { subtree: 'dcos' })).rejects.toThrow('no folder "dcos"');
});

test('the linter and drift pass over mirrors, and text that a plugin may run is named', async () => {
  const repo = repository({
    'src/a.ts': 'a',
    'README.md': '[[Nowhere]] `src/a.ts` <% x %>\n#Bad heading',
  });
  repo.commit({ 'src/a.ts': null });
  const vault = await vaultFor(repo);
  expect((await vault.do('mirror')).plan.warnings).toEqual([
    expect.stringContaining('may run text in README.md'),
  ]);
  expect([await vault.lint(), (await vault.check('drift')).data.findings]).toEqual([[], []]);
});

test("a mirror neither captures nor clouds a link to the user's own note", async () => {
  const files = {
    'Home.md': '[[Auth]]',
    'Work/Auth.md': '',
    'Far/Index.md': '[[Setup]]',
    'A folder with a long name/Setup.md': '',
  };
  const vault = await vaultFor(repository({ 'auth.md': '', 'setup.md': '' }), files);
  await vault.do('mirror');
  expect(await vault.lint('ambiguous-link')).toEqual([]);
  expect([vault.read('Home.md'), vault.read('Far/Index.md')]).toEqual([
    '[[Auth]]',
    '[[A folder with a long name/Setup|Setup]]',
  ]);
});
