import { expect, test } from 'vitest';
import { faults, modelServer } from '../../model-server.js';
import { testVault } from '../../vault.js';

const note = 'Essay.md';
const ESSAY = `## Heat

We fire in order to harden the
clay, as [[Firing]] says. It takes 9 hours. %% ask Ann %%

## Cost

- Gas is dear.

> Gas is cheap.
`;

async function withReply(reply, text = ESSAY) {
  const server = await modelServer(reply);
  const v = await testVault({ [note]: text, 'Firing.md': '' });
  server.attach(v.context);
  return { v, server };
}
const edits = (...pairs) => ({
  edits: pairs.map(([find, replace]) => ({ find, replace, why: 'Shorter' })),
});

test('each rewording is an item of a plan, which keeps links and wrapping', async () => {
  const { v } = await withReply(
    edits(
      [
        'We fire in order to harden the clay, as [[Firing]] says.',
        'We fire to harden the clay, as [[Firing]] shows.',
      ],
      ['Gas is dear.', 'Gas is dear. Sadly.'],
    ),
  );
  const { plan } = await v.run('write refine', { note });
  expect(plan.items).toHaveLength(2);
  expect(v.read(note)).toBe(ESSAY);
  await v.apply(plan);
  expect(v.read(note)).toBe(
    ESSAY.replace('in order to', 'to').replace('says', 'shows').replace('dear.', 'dear. Sadly.'),
  );
  expect((await v.run('write refine', { note })).plan).toMatchObject({ items: [], warnings: [] });
});

test.each([
  ['a section', 'Gas is dear.', 'Gas is dear.\n\n## More\n\nText.'],
  ['a heading', 'We fire', '# We fire'],
  ['an underlined heading', 'It takes 9 hours.', 'It takes 9 hours.\n==='],
  ['a list', 'We fire', '- We fire'],
  ['a sentence', 'Gas is dear.', 'Gas is dear. Wood costs less and gives a finer ash glaze.'],
  ['a figure', 'It takes 9 hours.', 'It takes 12 hours.'],
  ['a link', 'Gas is dear.', '[[Gas]] is dear.'],
  ['an address', 'Gas is dear.', 'Gas is dear, https://example.org.'],
  ['a command', 'Gas is dear.', 'Gas is <% tp.x %>.'],
  ['a lost link', 'as [[Firing]] says', 'as one says'],
  ['another link', '[[Firing]] says', '[[Glazing]] says'],
  ['a new title', '## Heat', '## Warmth'],
  ['a changed quotation', 'Gas is cheap.', 'Gas is free.'],
  ['words that the draft lacks', 'Wood is dear.', 'Wood is costly.'],
])('an edit that brings %s is left out', async (_, find, replace) => {
  const { v } = await withReply(edits([find, replace]));
  const { plan } = await v.run('write refine', { note });
  expect(plan.items).toEqual([]);
  expect(plan.warnings).toEqual([expect.stringContaining('Left out 1 edit')]);
});

test('small additions cannot add up to new text', async () => {
  const { v } = await withReply(
    edits(['We fire', 'We all like to fire'], ['It takes', 'It all too often takes']),
  );
  expect((await v.run('write refine', { note })).plan.items).toHaveLength(1);
});

test('only the chosen section is sent, without comments, and after consent', async () => {
  const { v, server } = await withReply(edits());
  await v.run('write refine', { note, section: 'Heat' });
  expect(server.batches).toMatchObject([{ paths: [note] }]);
  expect(server.requests[0].data.trim()).toMatch(/^We fire[^]*9 hours\.$/);
});

test('an outline with no words is not sent', async () => {
  const { v, server } = await withReply(edits(), '## Heat\n\n%% What is it? %%\n');
  await expect(v.run('write refine', { note })).rejects.toThrow('nothing to edit yet');
  expect(server.requests).toEqual([]);
});

test('a private note is not sent', async () => {
  const { v, server } = await withReply(edits(), '---\nprivate: true\n---\nMine.\n');
  await expect(v.run('write refine', { note })).rejects.toThrow('never to be sent');
  expect(server.requests).toEqual([]);
});

test('a missing or failing model is named', async () => {
  const alone = await testVault({ [note]: ESSAY });
  await expect(alone.run('write refine', { note })).rejects.toThrow('No model is set up');
  const { v } = await withReply(faults.refusal);
  await expect(v.run('write refine', { note })).rejects.toThrow('test-model refused');
});
