import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { unpaced } from '../../../src/core/pace';
import { backlinksOf, hasBacklinks } from '../../../src/core/vault/backlinks';
import { catalog } from '../../../src/core/vault/catalog';
import { fileFromText } from '../../../src/core/vault/file';
import { tracked } from '../../../src/core/vault/tracking';
import { VaultIndex } from '../../../src/core/vault/vault-index';

const words = catalog(({ text }, add) => {
  for (const word of text.split(' ').filter(Boolean)) add(word[0], word);
});

function vaultOf(files) {
  const vault = new VaultIndex({ config: {}, settings: {} });
  const save = (path, text) =>
    text === undefined ? vault.remove(path) : vault.put(fileFromText({ path }, text));
  for (const [path, text] of Object.entries(files)) save(path, text);
  return { vault, save };
}

const tableOf = (vault) =>
  Object.fromEntries(
    words.keys(vault).map((key) => [key, Object.fromEntries(words.get(vault, key))]),
  );

test('a file is listed under each of its keys, with its values in order', () => {
  const { vault } = vaultOf({ 'A.md': 'clay kiln cone', 'B.md': 'clay' });
  expect(tableOf(vault)).toEqual({
    c: { 'A.md': ['clay', 'cone'], 'B.md': ['clay'] },
    k: { 'A.md': ['kiln'] },
  });
});

test('an edit disturbs only the readers of keys whose entries differ', () => {
  const { vault, save } = vaultOf({ 'A.md': 'clay kiln' });
  const reads = [() => words.get(vault, 'c'), () => words.get(vault, 'k'), () => words.keys(vault)];
  const spies = reads.map((read) => vi.fn(read));
  const readers = spies.map((spy) => tracked(spy));
  const runs = () => readers.map((reader, at) => reader() && spies[at].mock.calls.length);
  expect(runs()).toEqual([1, 1, 1]);
  save('A.md', 'clay kick');
  expect(runs()).toEqual([1, 2, 1]);
  save('A.md', 'clay');
  expect(runs()).toEqual([1, 3, 2]);
  save('B.md', 'kiln');
  expect(runs()).toEqual([1, 4, 3]);
});

test('files that change while the table is being built are listed once, as they are by then', async () => {
  const many = Array.from({ length: 40 }, (_, number) => [`${number}.md`, '']);
  const { vault, save } = vaultOf({ ...Object.fromEntries(many), 'A.md': 'clay', 'B.md': 'kiln' });
  const pause = vi.fn().mockImplementationOnce(() => {
    save('A.md', 'cone');
    save('B.md', undefined);
  });
  await words.prepare(vault, { ...unpaced, pause });
  expect(tableOf(vault)).toEqual({ c: { 'A.md': ['cone'] } });
});

test('whether a file has backlinks agrees with the list of them', () => {
  const paths = ['A.md', 'x/A.md', 'x/B.md', 'y/b.md', 'C.md', 'C.png', 'C.png.md', 'C'];
  const links = ['A', 'x/A', './A', 'B', 'y/B', 'z/C', 'C', 'C.md', 'C.png', '../C'];
  const text = fc
    .subarray(links, { maxLength: 2 })
    .map((names) => names.map((name) => `[[${name}]]`).join(' '));
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...paths), text), (files) => {
      const { vault } = vaultOf(files);
      for (const path of vault.paths())
        expect(hasBacklinks(vault, path), path).toBe(backlinksOf(vault, path).size > 0);
    }),
    { seed: 9, numRuns: 300 },
  );
});
