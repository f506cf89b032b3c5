import { describe, expect, test } from 'vitest';
import { applyPlan } from '../../../src/core/plan/apply';
import { interruptedEntries, readHistory } from '../../../src/core/plan/history';
import { hunksOf } from '../../../src/core/plan/hunks';
import { makePlan } from '../../../src/core/plan/make-plan';
import { editOf } from '../../../src/core/plan/plan';
import { insertAt } from '../../../src/core/text/edits';
import { testVault } from '../../vault';

const planOf = (app, ...items) =>
  makePlan(
    app.vault,
    'Test',
    items.map((changes) => ({ title: changes[0].path, reason: '', changes })),
  );
const adding = (app, path, text) => editOf(app.vault.file(path), [insertAt(0, text)]);
const logging = (text) => ({ kind: 'append', path: 'Log.md', header: '# Log\n', text });

test('a file that changed since the plan is skipped and named, and the rest is applied and logged', async () => {
  const app = await testVault({ 'A.md': 'a', 'B.md': 'b' });
  const plan = planOf(
    app,
    [adding(app, 'A.md', '1'), logging('A\n')],
    [adding(app, 'B.md', '2'), logging('B\n')],
  );
  app.store.put('A.md', 'mine');

  expect((await app.apply(plan)).skipped).toEqual([
    { path: 'A.md', reason: 'has changed since the plan was made' },
  ]);
  expect(app.files()).toEqual({ 'A.md': 'mine', 'B.md': '2b', 'Log.md': '# Log\nB\n' });
});

test.each([
  ['a note that links to it was edited', 'A.md', '[[In/N]] and more'],
  ['a new note links to it', 'New.md', '[[In/N]]'],
  ['its new name was taken in another case', 'Out/n.md', 'mine'],
  ['the note itself was edited', 'In/N.md', '[up](../A.md)'],
])('a move is left whole when %s', async (_, path, text) => {
  const app = await testVault({ 'In/N.md': '', 'A.md': '[[In/N]]', 'B.md': '[[In/N]]' });
  const { plan } = await app.run('move', { from: 'In/N.md', to: 'Out/N.md' });
  await app.write(path, text);
  const before = app.files();

  expect((await app.apply(plan)).skipped).not.toEqual([]);
  expect(app.files()).toEqual(before);
  expect((await readHistory(app.store)).entries).toEqual([]);
});

test('the trash keeps namesakes apart, and undo brings each back', async () => {
  const app = await testVault({ 'a/x.png': 'a', 'b/x.png': 'b', '.trash/x.png': 'old' });
  await app.apply(
    planOf(app, [{ kind: 'trash', path: 'a/x.png' }], [{ kind: 'trash', path: 'b/x.png' }]),
  );
  expect(['x', 'x 2', 'x 3'].map((name) => app.read(`.trash/${name}.png`))).toEqual([
    'old',
    'a',
    'b',
  ]);
  await app.undo();
  expect(app.files()).toEqual({ 'a/x.png': 'a', 'b/x.png': 'b' });
});

test.each(['../x.md', '/x.md', '.git/x.md', 'a/../../x.md', 'C:\\x.md'])(
  'nothing is created at %s',
  async (path) => {
    const app = await testVault();
    expect(planOf(app, [{ kind: 'create', path, content: '' }])).toMatchObject({
      items: [],
      skipped: [{ path }],
    });
  },
);

describe('undo', () => {
  const fixed = async () => {
    const app = await testVault({
      'kiln.md': '---\naliases: [Oven]\n---\n',
      'A.md': 'One\r\n[[Oven]]\r\n',
    });
    await app.perform('fix');
    return app;
  };

  test('keeps what the user wrote since, and names the file', async () => {
    const app = await fixed();
    await app.write('A.md', `Mine\r\n${app.read('A.md')}Mine too`);
    expect((await app.perform('undo')).plan.warnings).toEqual([
      'A.md was edited since. Those edits stay.',
    ]);
    expect(app.read('A.md')).toBe('Mine\r\nOne\r\n[[Oven]]\r\nMine too');
  });

  test('leaves a file whose fix the user has rewritten', async () => {
    const app = await fixed();
    await app.write('A.md', 'One\r\n[[furnace|Oven]]\r\n');
    expect((await app.undo()).skipped).toMatchObject([{ path: 'A.md' }]);
    expect(app.read('A.md')).toBe('One\r\n[[furnace|Oven]]\r\n');
  });

  test('restores the line endings that the editor dropped', async () => {
    const app = await fixed();
    await app.write('A.md', app.read('A.md').replaceAll('\r', ''));
    await app.undo();
    expect(app.read('A.md')).toBe('One\r\n[[Oven]]\r\n');
  });

  test('keeps a new note that the user has written in', async () => {
    const app = await testVault();
    await app.apply(planOf(app, [{ kind: 'create', path: 'New/A.md', content: '' }]));
    await app.write('New/A.md', 'mine');
    expect((await app.undo()).skipped).toMatchObject([{ path: 'New/A.md' }]);
    expect(app.files()).toEqual({ 'New/A.md': 'mine' });
  });

  test('takes links that were written after a move back with it', async () => {
    const app = await testVault({ 'Old.md': '' });
    await app.perform('move', { from: 'Old.md', to: 'New.md' });
    await app.write('A.md', '[[New]]');
    await app.undo();
    expect(app.files()).toEqual({ 'A.md': '[[Old]]', 'Old.md': '' });
  });

  test('does not move a note back over one that took its place', async () => {
    const app = await testVault({ 'Old.md': 'first', 'A.md': '[[Old]]' });
    await app.perform('move', { from: 'Old.md', to: 'New.md' });
    await app.write('Old.md', 'second');
    expect((await app.undo()).skipped).toEqual([{ path: 'Old.md', reason: 'already exists' }]);
    expect(app.files()).toEqual({ 'A.md': '[[New]]', 'New.md': 'first', 'Old.md': 'second' });
  });

  test('walks back through the history, and can itself be undone', async () => {
    const app = await testVault({ 'A.md': '' });
    await app.apply(planOf(app, [adding(app, 'A.md', 'one ')]));
    await app.apply(planOf(app, [adding(app, 'A.md', 'two ')]));
    await app.undo();
    const { id } = await app.undo();
    expect(app.read('A.md')).toBe('');
    await expect(app.undo()).rejects.toThrow('nothing to undo');
    await app.undo(id);
    expect(app.read('A.md')).toBe('one ');
  });
});

describe('the history', () => {
  test('is bounded, and hidden from git', async () => {
    const app = await testVault({ 'A.md': '' });
    for (let count = 0; count < 203; count++)
      await app.apply(planOf(app, [adding(app, 'A.md', 'x')]));
    const { entries } = await readHistory(app.store);
    expect([entries.length, entries[0].id]).toEqual([200, 203]);
    expect(app.read('.shipshape/.gitignore')).toBe('*\n');
  });

  test("names a newer version's entry, and never overwrites it", async () => {
    const app = await testVault({ 'A.md': '', '.shipshape/history/1.json': '{"version":2}' });
    expect((await app.apply(planOf(app, [adding(app, 'A.md', 'x')]))).id).toBe(2);
    expect(app.read('.shipshape/history/1.json')).toBe('{"version":2}');
    await expect(app.undo(1)).rejects.toThrow('1.json is from a newer version');
  });
});

describe('a second applier', () => {
  const ticket = (facts) => ({
    'A.md': '',
    '.shipshape/locks/1.json': JSON.stringify({ renewed: Date.now(), ...facts }),
  });
  const process = { id: 1, machine: 'here', isRunning: (id) => id === 2 };

  test.each([{ process: 2, machine: 'here' }, { process: 3, machine: 'there' }, {}])(
    'is refused by the ticket %j',
    async (facts) => {
      const app = await testVault(ticket(facts), { process });
      await expect(app.apply(planOf(app, [adding(app, 'A.md', 'x')]))).rejects.toThrow(
        'Another Shipshape',
      );
      expect(app.read('A.md')).toBe('');
    },
  );

  test.each([{ process: 3, machine: 'here' }, { renewed: 0 }])(
    'clears the dead ticket %j',
    async (facts) => {
      const app = await testVault(ticket(facts), { process });
      await app.apply(planOf(app, [adding(app, 'A.md', 'x')]));
      expect([app.read('A.md'), await app.store.children('.shipshape/locks')]).toEqual(['x', []]);
    },
  );

  test('in the same host waits, and then finds the file changed', async () => {
    const app = await testVault({ 'A.md': '' });
    const plan = planOf(app, [adding(app, 'A.md', 'x')]);
    const results = await Promise.all([applyPlan(app.context, plan), applyPlan(app.context, plan)]);
    expect(results.map(({ items }) => items.length)).toEqual([1, 0]);
    expect(await interruptedEntries(app.context)).toEqual([]);
  });
});

test.each([
  ['a b c\nd', { start: 2, end: 3, text: 'X' }, ['a b c'], ['a X c']],
  ['a\nb\n', insertAt(2, 'new\n'), [], ['new']],
  ['a\r\nb', insertAt(1, '\r\nnew'), [], ['new']],
  ['a\nb\nc', { start: 2, end: 4, text: '' }, ['b'], []],
])(
  'the preview of an edit to %j shows only the lines that change',
  (expected, edit, removed, added) => {
    const [hunk] = hunksOf({ expected, edits: [edit] });
    const textOf = (lines) => lines.map((line) => line.map(({ text }) => text).join(''));
    expect([textOf(hunk.removed), textOf(hunk.added)]).toEqual([removed, added]);
  },
);
