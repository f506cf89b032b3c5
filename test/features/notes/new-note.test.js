import { describe, expect, test } from 'vitest';
import { planNewNotes } from '../../../src/features/notes/plan';
import { typesOf } from '../../../src/features/notes/types';
import { paraVault } from './vault';

describe('types', () => {
  test.each([
    [
      'area',
      'Areas',
      { para_type: 'area', status: 'active', review_date: '2026-07-15', acronym: null },
    ],
    [
      'resource',
      'Resources',
      { para_type: 'resource', status: 'reference', review_date: '2026-09-15', source: null },
    ],
    [
      'project',
      'Projects',
      {
        para_type: 'project',
        status: 'active',
        review_date: '2026-06-22',
        priority: null,
        date_from: '2026-06-15',
        date_to: null,
      },
    ],
    ['person', 'People', { team: null, role: null }],
    ['technique', 'Techniques', {}],
  ])('a new %s goes to %s with its tag and properties', async (type, folder, own) => {
    const v = await paraVault();
    const { path, properties } = await v.create(type, 'Kiln');
    expect(path).toBe(`${folder}/Kiln.md`);
    expect(properties).toEqual({ ...own, 'last updated': '2026-06-15', tags: [type] });
    expect(v.read('PARA-Changelog.md')).toContain(`Created \`${path}\``);
  });

  test('a note of every type passes the linter and the audit', async () => {
    const v = await paraVault();
    for (const [at, { id }] of typesOf(v.vault).entries()) await v.create(id, `A${at} vs B${at}`);
    expect(await v.faults()).toEqual([]);
    expect((await v.run('audit')).data.findings).toEqual([]);
  });

  test("the user's own type has its folder, tag, properties and template, and the audit accepts it", async () => {
    const types = [
      {
        name: 'Recipe',
        folder: 'Kitchen',
        tag: '#food',
        properties: { serves: 4 },
        template: 'Templates/Dish',
      },
    ];
    const filed = Object.fromEntries([...'abcd'].map((name) => [`Areas/${name}.md`, `${name}\n`]));
    const v = await paraVault(
      { ...filed, 'Templates/Dish.md': '## Method\n' },
      { settings: { notes: { types } } },
    );
    const { path, text, properties } = await v.create('auto', 'recipe: Dal');
    expect(path).toBe('Kitchen/Dal.md');
    expect(properties).toMatchObject({ serves: 4, tags: ['food'] });
    expect(text).toMatch(/---\n## Method\n$/);
    expect(await v.faults()).toEqual([]);
  });

  test("the vault's own folder, tag spelling and name for the date are used", async () => {
    const v = await paraVault({
      '5 People/Bo.md': '---\nmodified: 2026-01-01\ntags: [Person]\n---\n',
    });
    const { path, properties } = await v.create('person', 'Ada');
    expect(path).toBe('5 People/Ada.md');
    expect(properties).toEqual({
      team: null,
      role: null,
      modified: '2026-06-15',
      tags: ['Person'],
    });
  });

  test.each([
    [{ type: 'widget', title: 'X' }, /no type of note "widget".*area, technique/],
    [{ type: 'area', title: ' ' }, /Title is missing/],
    [{ type: 'area', title: 'X', tags: ['a b'] }, /"a b" cannot be a tag/],
    [{ type: 'area', title: 'X', folder: '../out' }, /vault/],
  ])('%j is refused', async (inputs, message) => {
    await expect((await paraVault()).run('new', inputs)).rejects.toThrow(message);
  });
});

describe('titles', () => {
  test('field case 30: CJK titles get distinct, readable names', async () => {
    const v = await paraVault();
    expect((await v.create('resource', '陶芸')).path).toBe('Resources/陶芸.md');
    expect((await v.create('resource', '도자기')).path).toBe('Resources/도자기.md');
  });

  test('titles that would share a name stay apart', async () => {
    const v = await paraVault();
    const paths = [];
    for (const title of ['C', 'C#', '???', '***']) paths.push((await v.create('area', title)).path);
    expect(paths).toEqual([
      'Areas/C.md',
      'Areas/C sharp.md',
      'Areas/Untitled.md',
      'Areas/Untitled 2.md',
    ]);
  });

  test.each([
    'Q1: "Big" #jobs / costs?',
    '<% tp.file.move("x") %>',
    '50%% off `$= 1` $& {{date}}',
    '../../up',
    'a [b] <script>',
  ])('%s stays text', async (title) => {
    const v = await paraVault();
    const { path, text, properties } = await v.create('resource', title);
    const note = v.vault.note(path);
    expect(path).toMatch(/^Resources\/[^/]+$/);
    expect(properties.aliases.map((alias) => alias.replace('\u2060', ''))).toEqual([title]);
    expect(note.headings[0].text.replace(/\\(.)/g, '$1')).toBe(title);
    expect([note.tags, note.links, note.code]).toEqual([[], [], []]);
    expect(text).not.toContain('<%');
    expect(await v.faults()).toEqual([]);
  });

  test("the user's words fill the first section, and cannot swallow the rest", async () => {
    const v = await paraVault();
    const { text } = await v.create('project', 'Shed', { text: 'Dry by May.\n```js\nopen' });
    expect(text).toContain('## Goal\n\nDry by May.\n```js\nopen\n```\n\n## Next steps');
  });
});

describe('requests', () => {
  test.each([
    ['how to prune roses', ['technique How to prune roses']],
    ['how to salt and pepper a steak', ['technique How to salt and pepper a steak']],
    ['https://example.org/rye-flour', ['resource example.org - rye flour']],
    ['Rye flour: https://example.org/a', ['resource Rye flour']],
    ['[Rye](https://example.org/a_(b))', ['resource Rye']],
    ['who is Ada Lovelace?', ['person Ada Lovelace']],
    ['Launch the shop by March', ['project Launch the shop by March']],
    ['Design and build tools', ['resource Design and build tools']],
    ['create a note about iPhone backups', ['resource iPhone backups']],
    ['PRD for the till', ['product-requirements PRD for the till']],
    ['area: Health; person: Dr Bo', ['area Health', 'person Dr Bo']],
    ['Dune: part two', ['resource Dune: part two']],
  ])('"%s" is read as %j', async (title, expected) => {
    const { data } = await (await paraVault()).run('new', { type: 'auto', title });
    expect(data.notes.map((note) => `${note.type} ${note.title}`)).toEqual(expected);
  });

  test('a domain, a process and a reference become linked notes in one plan', async () => {
    const v = await paraVault({ 'Areas/Bees.md': 'Two hives.\n' });
    await v.create('auto', 'Bees: how to inspect a hive, and https://example.org/varroa');
    expect(v.read('Areas/Bees.md')).toBe(
      'Two hives.\n\n## Related\n\n- [[How to inspect a hive]]\n- [[example.org - varroa]]\n',
    );
    expect(v.read('Techniques/How to inspect a hive.md')).toContain(
      '- [[Bees]]\n- [[example.org - varroa]]',
    );
    expect(v.read('Resources/example.org - varroa.md')).toContain(
      'source: https://example.org/varroa',
    );
    expect(await v.faults()).toEqual([]);
  });
});

describe('outside material', () => {
  const supplier = async () => ({
    properties: { author: 'Bo <% x %>' },
    passages: [
      {
        heading: 'From the web',
        markdown: 'Rye <% run() %> is sour.',
        source: { title: 'Rye [1]', url: 'https://example.org/a_(b)' },
      },
    ],
  });

  test('it joins the note inert and attributed', async () => {
    const v = await paraVault();
    await v.apply((await planNewNotes(v.context, { type: 'area', title: 'Rye' }, supplier)).plan);
    const text = v.read('Areas/Rye.md');
    expect(text).toContain(
      'is sour.\n\nSource: [Rye \\[1\\]](https://example.org/a_%28b%29)\n\n## Related',
    );
    expect(text).toContain('author: Bo');
    expect(text).not.toContain('<%');
  });

  test("it never joins a person's note", async () => {
    const v = await paraVault();
    await v.apply((await planNewNotes(v.context, { type: 'person', title: 'Ada' }, supplier)).plan);
    expect(v.read('People/Ada.md')).not.toMatch(/sour\.|author/);
  });
});
