import { expect, test } from 'vitest';
import { testVault } from '../../vault';
import { withProperties } from './filed-vault';

test.each([
  ['Projects/A.md', 'para_type: project\nstatus: active\nreview_date: 2026-06-22'],
  ['Areas/A.md', 'para_type: area\nstatus: active\nreview_date: 2026-07-15'],
  ['Resources/A.md', 'para_type: resource\nstatus: reference\nreview_date: 2026-09-15'],
  ['Archive/A.md', 'para_type: archive\nstatus: archived'],
])('%s gets its properties, once', async (path, yaml) => {
  const app = await testVault({ [path]: 'Text\n' });
  await app.perform('normalize');
  expect(app.read(path)).toBe(withProperties(yaml));
  expect((await app.run('normalize')).plan.items).toEqual([]);
});

test('what the user wrote stays, and an empty property is filled in', async () => {
  const app = await testVault({
    'Areas/A.md': withProperties('Status: ongoing # mine\npara_type:\nreview_date: 2020-01-01'),
  });
  await app.perform('normalize', { paths: ['Areas'] });
  expect(app.read('Areas/A.md')).toBe(
    withProperties('Status: ongoing # mine\npara_type: area\nreview_date: 2020-01-01'),
  );
});

test('templates, drawings, indexes and unfiled notes are passed over, and a damaged note is named', async () => {
  const app = await testVault({
    'Resources/Templates/Day.md': 'x',
    'Areas/Sketch.excalidraw.md': 'x',
    'Areas/README.md': 'x',
    'Inbox/New.md': 'x',
    'Areas/Bad.md': '---\na: "open\n---\n',
  });
  expect((await app.run('normalize')).plan).toMatchObject({
    items: [],
    skipped: [{ path: 'Areas/Bad.md' }],
  });
  expect((await app.run('normalize', { paths: ['Inbox/New'] })).plan.skipped[0].reason).toMatch(
    /file it first/,
  );
});

test.each(['\n---\nowner: me\n---\nText\n', '---\nowner: me\n\nText\n'])(
  'the properties of %j are not buried under a new block',
  async (text) => {
    const app = await testVault({ 'Areas/A.md': text, 'Archive/': '' });
    const { plan } = await app.run('normalize');
    expect(plan).toMatchObject({ items: [], skipped: [{ path: 'Areas/A.md' }] });
    await expect(app.run('review done', { path: 'Areas/A.md' })).rejects.toThrow(/first line/);
    await app.perform('archive', { paths: ['Areas/A.md'] });
    expect(app.read('Archive/Areas/A.md')).toBe(text);
  },
);

test.each([
  ['Text\r', '---\rpara_type: archive\rstatus: archived\r---\rText\r'],
  ['---\rstatus: done\r---\rText\r', '---\rstatus: done\rpara_type: archive\r---\rText\r'],
])('%j keeps its lone carriage returns', async (text, normalized) => {
  const app = await testVault({ 'Archive/A.md': text });
  await app.perform('normalize');
  expect(app.read('Archive/A.md')).toBe(normalized);
  expect((await app.run('normalize')).plan.items).toEqual([]);
});
