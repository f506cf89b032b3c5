import { expect, test } from 'vitest';
import { modelServer } from '../../model-server.js';
import { testVault } from '../../vault.js';

const NOTES = {
  'Firing.md': 'Stoneware matures at 1200 degrees in an electric kiln.\n',
  'Kiln log.md': 'Stoneware matures at 1280 degrees in an electric kiln.\n',
  'Cracks.md': 'Avoid fast cooling, a common mistake that cracks stoneware pots.\n',
  'Laundry.md': 'Avoid the mistake of ironing silk shirts on high heat.\n',
  'raw/clip.md': '---\nsource: https://example.org/kilns\n---\nA clipping.\n',
  'wiki/sources/Kilns.md': '---\ntype: source\nsources: ["[[raw/clip]]"]\n---\nA page.\n',
  'pot.png': '',
  'paper.pdf': '',
};
const note = 'Stoneware.md';
const withPiece = (text) => testVault({ ...NOTES, [note]: text });
const statusIn = async (v) => (await v.run('write status', { note })).data;
const statusOf = async (text) => statusIn(await withPiece(text));
const flagged = ({ flags }, kind) => flags.filter((flag) => flag.kind === kind);

test.each([
  ['Nothing.', 'no-source'],
  ['![[pot.png]] [[Unwritten]] [[#Heat]] ![](https://example.org/a.png)', 'no-source'],
  ['`https://example.org` %% [[Firing]] %% me@example.org', 'no-source'],
  ['[[Firing]] and [again](Firing.md#Top)', 'one-source'],
  ['[a](https://example.org/a?utm_source=x), https://www.example.org/a#b.', 'one-source'],
  ['[[Kilns]], [[clip]] and <https://example.org/kilns>', 'one-source'],
  ['Hot.[^1] [[Firing]]\n\n[^1]: See [[Firing]].', 'one-source'],
  ['[[Firing]] and [[paper.pdf]]', undefined],
  ['Hot [@leach1940; @rhodes1968].', undefined],
  ["Hot.[^a][^b]\n\n## References\n\n[^a]: Leach, A Potter's Book.\n[^b]: [[Cracks]]", undefined],
])('a section with %j is flagged %s', async (body, kind) => {
  const { flags } = await statusOf(`# Stoneware\n\n## Heat\n\n${body}\n`);
  expect(flags.map((flag) => flag.kind)).toEqual(kind ? [kind] : []);
});

test('a heading that only groups others, and the references, are no sections', async () => {
  const { sections } = await statusOf('# T\n## Part\n### One\n### Two\n## Sources\n### Books\n');
  expect(sections.map(({ title }) => title)).toEqual(['One', 'Two']);
});

test('each section gets the notes that fit both it and the topic', async () => {
  const { sections } = await statusOf('## Anti-patterns\n\n## Kilns\n\n[[Firing]]\n\n## Prices\n');
  expect(sections.map(({ suggested }) => suggested.map(({ path }) => path))).toEqual([
    ['Cracks.md'],
    ['Kiln log.md'],
    [],
  ]);
});

test('citing adds to one line at the end of the section, once', async () => {
  const v = await withPiece('## Heat\r\nHot.\r\n## Cost\r\n');
  for (const source of ['Firing', 'Cracks', 'Firing']) {
    await v.perform('write cite', { note, section: 'heat', source });
  }
  expect(v.read(note)).toBe(
    '## Heat\r\nHot.\r\n\r\nSources: [[Firing]], [[Cracks]]\r\n\r\n## Cost\r\n',
  );
  await expect(v.run('write cite', { note, section: 'Cold', source: 'Firing' })).rejects.toThrow(
    'has no section "Cold". It has "Heat" and "Cost".',
  );
});

test("filler is flagged in the writer's own words only", async () => {
  const status = await statusOf(
    [
      'It’s worth noting that we fire in order\nto harden clay.',
      'He said "needless to say". `in order to` %% basically %% [[Firing|obviously]]',
      '> Basically, a quote.',
      'The kiln is unloaded at the end of the day. The pots are in order today.',
    ].join('\n\n'),
  );
  expect(flagged(status, 'filler').map(({ line, message }) => [line, message])).toEqual([
    [1, '"It’s worth noting that" is filler. Cut it.'],
    [1, '"in order to" is filler. Try "to".'],
  ]);
});

test('cited sources that disagree are flagged until the writer decides', async () => {
  const v = await withPiece('## Heat\n\n[[Firing]], [[Kiln log]]\n');
  const [{ id, message }] = flagged(await statusIn(v), 'contradiction');
  expect(message).toMatch(/^Firing: .*1200.* Kiln log: .*1280/);

  const inputs = { note, id, decision: 'Both: it depends on the clay.' };
  await v.perform('write resolve', inputs);
  expect(v.vault.note(note).frontmatter.values.writing_resolved).toEqual([
    `${id} Both: it depends on the clay.`,
  ]);
  expect((await statusIn(v)).flags).toEqual([]);
  expect((await v.run('write resolve', inputs)).plan.items).toEqual([]);
  await expect(v.run('write resolve', { ...inputs, id: 'x' })).rejects.toThrow('no contradiction');
});

test('a source about conflicts records no contradiction', async () => {
  const v = await withPiece('## Heat\n\n[[Rota]]\n');
  await v.write('Rota.md', '## Conflicts\n\nTwo people may book the kiln for one day.\n');
  expect(flagged(await statusIn(v), 'contradiction')).toEqual([]);
});

test('checking a piece sends nothing to a model', async () => {
  const server = await modelServer({ contradictions: [] });
  const v = await withPiece('## Heat\n\n[[Firing]], [[Gas]]\n');
  await v.write('Gas.md', 'In a gas kiln stoneware matures after 9 hours at high degrees.\n');
  server.attach(v.context);
  await statusIn(v);
  expect(server.requests).toEqual([]);
});
