import { expect, test } from 'vitest';
import { repository, vaultFor } from '../../repository.js';

const REFUNDS = '# Refunds\nHow refunds and chargebacks are processed.\n';
const POLICY = '# Refunds policy\n\nWhy we offer refunds, and what chargebacks cost.\n';
const BACK = '[Refunds policy](obsidian://open?vault=Notes&file=Shop%2FRefunds%20policy)';

test('a note and a document on one topic are linked both ways, once, and undo takes it back', async () => {
  const repo = repository({
    'docs/refunds.md': REFUNDS,
    'docs/search.md': '# Search\n\nThe product index.\n',
  });
  const files = { 'Job search.md': 'Call Ann.\n', 'Shop/Refunds policy.md': POLICY };
  const vault = await vaultFor(repo, files);
  const { data } = await vault.do('xref');
  expect(data.needsLink).toMatchObject([
    { doc: 'docs/refunds.md', by: 'topic', reason: expect.stringContaining('"chargebacks"') },
  ]);
  expect(data.gaps.map(({ note, doc }) => note ?? doc)).toEqual([
    'Job search.md',
    'docs/search.md',
  ]);
  expect(vault.files()).toEqual({
    ...files,
    'Shop/Refunds policy.md': `${POLICY}\n## Technical Reference\n\n- \`docs/refunds.md\`\n`,
  });
  expect(repo.read('docs/refunds.md')).toBe(
    REFUNDS.replace('\n', `\n\n> Business context: ${BACK}\n\n`),
  );

  const again = await vault.check('xref');
  expect([again.plan.items, again.data.linked.length]).toEqual([[], 1]);
  await vault.undo();
  expect([vault.files(), repo.git('status', '--porcelain')]).toEqual([files, '']);
});

test('links are merged with the list and the line that are there', async () => {
  const line = '> **Business context:** [Fees](obsidian://open?vault=Notes&file=Fees)';
  const repo = repository({ 'docs/a (b).md': `# Payouts\n\n${line}\n` });
  repo.git('remote', 'add', 'origin', 'git@github.com:acme/shop.git');
  const note = (more) =>
    `See \`docs/a (b).md\`.\r\n\r\n## Technical Reference\r\n\r\n* Ask Ann${more}\r\n\r\n## Next\r\n`;
  const vault = await vaultFor(repo, { 'Shop/Refunds policy.md': note('') });
  await vault.do('xref');
  expect(vault.read('Shop/Refunds policy.md')).toBe(
    note('\r\n* [Payouts](https://github.com/acme/shop/blob/main/docs/a%20%28b%29.md)'),
  );
  expect(repo.read('docs/a (b).md')).toBe(`# Payouts\n\n${line}, ${BACK}\n`);
  expect((await vault.check('xref')).plan.items).toEqual([]);
});

test.each([
  [
    'https://ann:token@gitlab.com/acme/web/shop.git',
    '(https://gitlab.com/acme/web/shop/-/blob/main/docs/refunds.md)',
  ],
  [
    'ssh://git@bitbucket.org:22/acme/shop.git',
    '(https://bitbucket.org/acme/shop/src/main/docs/refunds.md)',
  ],
  ['work:acme/shop.git', '`docs/refunds.md`'],
  ['/srv/git/shop.git', '`docs/refunds.md`'],
])('the remote %s gives a link that works on another machine', async (url, link) => {
  const repo = repository({ 'docs/refunds.md': REFUNDS });
  repo.git('remote', 'add', 'origin', url);
  const vault = await vaultFor(repo, { 'Refunds policy.md': POLICY });
  await vault.do('xref');
  expect(vault.read('Refunds policy.md')).toContain(link);
});

test('plans, guides and conventions get no backlink, and generated files no edit', async () => {
  const docs = {
    'docs/plans/q3.md': '# Q3\n',
    'docs/setup-guide.md': '# Setup\n',
    'CONTRIBUTING.md': '# Help\n',
    'docs/api.md': '---\ngenerated_by: tool\n---\n# API\n',
  };
  const repo = repository(docs);
  const text = Object.keys(docs)
    .map((path) => `\`${path}\``)
    .join(' ');
  const sidecar = `---\ngenerated_by: tool\n---\n${text}`;
  const vault = await vaultFor(repo, { 'A.md': text, 'B.md': sidecar });
  await vault.do('xref');
  expect(vault.read('A.md').match(/^- /gm)).toHaveLength(4);
  expect([vault.read('B.md'), repo.git('status', '--porcelain')]).toEqual([sidecar, '']);
});
