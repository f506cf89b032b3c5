import { expect, test } from 'vitest';
import { paraVault } from './vault';

const propertiesOf = (v, path) => v.vault.note(path).frontmatter.values;

test('a bundle is a folder with the note and a meta.json that lists its files', async () => {
  const v = await paraVault();
  await v.create('technique', 'Brew', { base: true, text: '1. Boil\n2. Pour\n3. Wait' });
  const at = (ending) => `Techniques/Brew/Brew.${ending}`;
  expect(JSON.parse(v.read('Techniques/Brew/meta.json'))).toEqual({
    title: 'Brew',
    folder: 'Techniques/Brew',
    tags: ['technique'],
    artifacts: ['note', 'canvas', 'base'],
    paths: { note: at('md'), canvas: at('canvas'), base: at('base') },
  });
  expect(JSON.parse(v.read(at('canvas'))).edges).toHaveLength(2);
  expect(v.read(at('base'))).toContain('file.inFolder("Techniques/Brew")');
  expect(await v.faults()).toEqual([]);
});

test('a canvas with nothing to draw is not made, and the plan says so', async () => {
  const v = await paraVault();
  const { plan } = await v.create('area', 'Tea', { canvas: true, text: 'Nice.' });
  expect(plan.warnings).toEqual([expect.stringContaining('nothing to draw')]);
  expect(v.read('Areas/Tea/Tea.canvas')).toBeUndefined();
});

test('"A vs B vs C" makes a note for each item that the vault lacks, and a base across all', async () => {
  const v = await paraVault({ 'Areas/Oak.md': 'Hard.\n', 'Areas/Car.md': 'Red.\n' });
  const { text } = await v.create('auto', 'Timber: Oak vs Ash vs. Elm');
  const folder = 'Resources/Timber - Oak vs Ash vs. Elm';
  expect(text).toContain('- [[Oak]]\n- [[Ash]]\n- [[Elm]]');
  expect(v.read(`${folder}/Oak.md`)).toBeUndefined();
  expect(propertiesOf(v, `${folder}/Elm.md`).compared_in).toBe('[[Timber - Oak vs Ash vs. Elm]]');
  const base = v.read(`${folder}/Timber - Oak vs Ash vs. Elm.base`);
  expect(base).toContain(`file.inFolder("${folder}")`);
  expect(base).toContain('file.path == "Areas/Oak.md"');
  expect(await v.faults()).toEqual([]);
});

test.each([
  [
    'rows',
    '| Wood | Price | Status | Code |\n|-|-|-|-|\n| **Oak** | 12.5 | a \\| b | 007 |\n| Ash | | | |',
  ],
  [
    'columns',
    '| | Oak | Ash |\n|-|-|-|\n| Price | 12.5 | |\n| Status | a \\| b | |\n| Code | 007 | |',
  ],
])('the cells of a table with items in %s become properties and columns', async (_, text) => {
  const v = await paraVault();
  await v.create('auto', '', { text });
  expect(propertiesOf(v, 'Resources/Oak vs Ash/Oak.md')).toMatchObject({
    price: 12.5,
    status: 'reference',
    'status (compared)': 'a | b',
    code: '007',
  });
  expect(v.read('Resources/Oak vs Ash/Oak vs Ash.base')).toMatch(
    /- price\n +- status \(compared\)\n +- code\n/,
  );
  expect(await v.faults()).toEqual([]);
});

test.each([
  ['Timber', ''],
  ['Oak vs oak', ''],
  ['vs', ''],
  ['Timber', '| Wood | Price |\n|-|-|'],
])('the comparison "%s" with the text %j says that it has no items', async (title, text) => {
  const v = await paraVault();
  await expect(v.run('new', { type: 'comparison', title, text })).rejects.toThrow(
    /no items to compare/,
  );
});
