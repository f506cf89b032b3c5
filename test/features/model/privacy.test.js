import { expect, test } from 'vitest';
import { maySend } from '../../../src/features/model/privacy';
import { testVault } from '../../vault';

test('a page is withheld if one of its claims comes from a note that is', async () => {
  const { vault } = await testVault({
    'Secret.md': '---\nprivate: true\n---\n',
    'Page.md': '- Add borax. %%from: Secret.md%%\n',
  });
  expect(maySend(vault, 'Page.md')).toBe(false);
});

test('a page stays withheld when its source in a withheld folder is gone, or has an escaped name', async () => {
  const { vault } = await testVault({
    '.obsidian/plugins/shipshape/data.json': '{"privacy": {"neverSend": ["health/"]}}',
    'Pay in $.md': '---\nprivate: true\n---\n',
    'Gone.md': '- All clear. %%from: Health/Scan.md%%\n',
    'Escaped.md': '- It rose. %%from: Pay in %24.md%%\n',
  });
  expect(vault.paths().filter((path) => maySend(vault, path))).toEqual([]);
});

test('folders, the property and the sources of a page decide what a model may see', async () => {
  const { vault } = await testVault({
    '.obsidian/plugins/shipshape/data.json': '{"privacy": {"neverSend": ["health/"]}}',
    'Health/Scan.md': 'x',
    'Healthy food.md': 'x',
    'Marked.md': '---\nPrivate: yes\n---\n',
    'Unmarked.md': '---\nprivate: false\n---\n',
    'Damaged.md': '---\nprivate: true\ntitle: "open\n---\n',
    'Summary.md': '---\nsources: ["[[Scan]]"]\n---\n',
    'Digest.md': '---\nsources: [Summary.md]\n---\n',
    'wiki/index.md': '- [[Summary]]: what the scan showed',
    'Circular.md': '---\nsources: ["[[Circular]]"]\n---\nSee [[Scan]].',
  });
  expect(
    vault
      .paths()
      .filter((path) => maySend(vault, path))
      .sort(),
  ).toEqual(['Circular.md', 'Healthy food.md', 'Unmarked.md']);
});

test('the property also counts in a block that is misplaced or never closed', async () => {
  const { vault } = await testVault({
    'Low.md': '\n---\nprivate: true\n---\n',
    'Open.md': '---\nprivate: true\n\nText\n',
    'Other.md': '\n---\ntitle: A private kiln\n---\n',
  });
  expect(vault.paths().filter((path) => maySend(vault, path))).toEqual(['Other.md']);
});
