import { expect, test } from 'vitest';
import { modelServer } from '../../model-server.js';
import { repository, vaultFor } from '../../repository.js';

const SMALL = { 'src/auth/login.ts': "import '../db/pool';\n", 'src/db/pool.ts': '' };
const many = (amount, entry) =>
  Object.fromEntries(Array.from({ length: amount }, (_, at) => entry(at)));

test('a large project stays within the limits, with whole links and no drift', async () => {
  const repo = repository({
    ...many(144, (at) => [`src/area${at % 12}/file${at}.ts`, '']),
    'package.json': JSON.stringify({
      scripts: many(50, (at) => [`job${at}`, 'x']),
      dependencies: { pg: '8.0.0' },
    }),
    '.github/workflows/ci.yml': '',
    Dockerfile: '',
    'db/migrations/001.sql': '',
    'ops/prometheus.yml': '',
    '.env.example': 'API_KEY=hunter2\n',
  });
  const vault = await vaultFor(repo);
  const { data } = await vault.do('init', { into: 'K' });
  expect([data.domains.length, data.domains.flatMap(({ topics }) => topics).length]).toEqual([
    8, 40,
  ]);
  for (const [name, most] of Object.entries({
    INDEX: 60,
    SUMMARY: 40,
    ENVIRONMENT: 40,
    CONVENTIONS: 40,
  }))
    expect(vault.read(`K/${name}.md`).split('\n').length).toBeLessThanOrEqual(most);
  expect(vault.read('K/ENVIRONMENT.md')).toMatch(
    /npm run job0[^]*ci\.yml[^]*Dockerfile[^]*001\.sql[^]*prometheus[^]*`API_KEY`\./,
  );
  expect(vault.read('K/domains/area0/_index.md')).toContain('git log --oneline -20 -- src/area0\n');
  expect([await vault.lint(), (await vault.check('drift')).data.findings]).toEqual([[], []]);
});

test('it writes to the repository, commits nothing, and can be undone', async () => {
  const repo = repository(SMALL);
  const vault = await vaultFor(repo);
  await vault.do('init');
  expect(repo.read('knowledge/diagram.md')).toContain(
    'd0["src/auth"]\n  d1["src/db"]\n  d0 --> d1',
  );
  expect(repo.read('knowledge/timeline/2026-06-15-init.md')).toContain('feat: work');
  expect(repo.git('status', '--porcelain')).toBe('?? knowledge/');
  await vault.undo();
  expect(repo.git('clean', '-nd')).toBe('');
});

test('a folder that is there is rebuilt only on request, and keeps what people wrote', async () => {
  const repo = repository(SMALL);
  const vault = await vaultFor(repo);
  await vault.do('init');
  repo.commit({
    'src/db': null,
    'src/cart/a.ts': 'a',
    'knowledge/SUMMARY.md': `${repo.read('knowledge/SUMMARY.md')}\nMine.\n`,
  });
  expect((await vault.check('init')).plan.items).toEqual([]);
  await vault.do('init', { rebuild: true });
  expect(repo.read('knowledge/SUMMARY.md')).toMatch(/src\/cart[^]*Mine\./);
  expect(repo.read('knowledge/domains/db/_index.md')).toBeUndefined();
  expect((await vault.check('init', { rebuild: true })).plan.items).toEqual([]);
});

test('where two passes of a model disagree, the purpose is marked as a guess', async () => {
  const vault = await vaultFor(repository(SMALL));
  const pass = (auth, db) => ({
    domains: [
      { name: 'auth', purpose: auth },
      { name: 'db', purpose: db },
    ],
  });
  const server = await modelServer(
    pass('Signs users in.', 'Pools connections.'),
    pass('Lets a user sign in.', 'Draws charts.'),
  );
  server.attach(vault.context);
  await vault.do('init', { into: 'K' });
  expect(vault.read('K/SUMMARY.md')).toMatch(
    /\): Signs users in\.\n.*\): \[\?\] By its files: Pools connections\. By its commits: Draws charts\./,
  );
});
