import { describe, expect, test } from 'vitest';
import { testVault } from '../../vault';
import { drawn, edgesOf, expectWellDrawn, find, isInside, nameOf } from './reading';

async function draw(files, kind, inputs) {
  const canvas = await drawn(await testVault(files), kind, inputs);
  expectWellDrawn(canvas);
  return canvas;
}

const many = (amount, entry) =>
  Object.fromEntries(Array.from({ length: amount }, (_, n) => entry(n)));
const cardsOf = ({ nodes }) => nodes.filter(({ type }) => type !== 'group');

describe('a folder', () => {
  test('has nested groups, and one edge for links that go both ways', async () => {
    const files = {
      'D/A.md': '[[B]]',
      'D/x/B.md': '[[A]] [[C]]',
      'D/x/y/C.md': '',
      'D/Templates/T.md': '',
    };
    const canvas = await draw(files, 'folder', { folder: 'D' });
    expect(canvas.nodes.map(nameOf).sort()).toEqual(['A', 'B', 'C', 'x', 'y']);
    expect(
      isInside(find(canvas, 'C'), find(canvas, 'y')) &&
        isInside(find(canvas, 'y'), find(canvas, 'x')),
    ).toBe(true);
    expect(edgesOf(canvas)).toEqual(['A <> B', 'B > C']);
  });

  test('is written to index.canvas as the app writes', async () => {
    const vault = await testVault({ 'D/A.md': 'x' });
    await vault.perform('canvas folder', { folder: 'D' });
    expect(vault.read('D/index.canvas')).toMatch(
      /^\{\n\t"nodes":\[\n\t\t\{"id":"\w{16}","type":"file","file":"D\/A.md","x":0,"y":0,"width":300,"height":80\}\n\t\],\n\t"edges":\[\],\n\t"shipshape":\{.*\}\n\}$/,
    );
  });

  test.each([
    [
      ['10 c', '2 b', '1 a'],
      ['1 a > 2 b', '2 b > 10 c'],
    ],
    [['Week 3', 'Week 4', 'Part 9'], ['Week 3 > Week 4']],
    [['7 habits', '12 rules', '3D printing', '2026-01-01', '2026-01-02'], []],
  ])('of %j has the sequence %j', async (names, edges) => {
    const files = Object.fromEntries(names.map((name) => [`${name}.md`, '']));
    expect(edgesOf(await draw(files, 'folder'))).toEqual(edges);
  });

  test('with a direction reads from left to right', async () => {
    const canvas = await draw({ 'C.md': '[[B]] [[A]]', 'B.md': '', 'A.md': '' }, 'folder');
    expect(find(canvas, 'C').x).toBeLessThan(find(canvas, 'A').x);
    expect(canvas.edges[0]).toMatchObject({ fromSide: 'right', toSide: 'left' });
  });

  test.each([
    ['no links', (n) => [`N${n}x.md`, '']],
    ['one long sequence', (n) => [`${n} step.md`, '']],
    ['one hub', (n) => [`N${n}x.md`, '[[N0x]]']],
  ])('with %s is shaped like a screen', async (_, entry) => {
    const { nodes } = await draw(many(60, entry), 'folder');
    const extent = (at, size) => Math.max(...nodes.map((node) => node[at] + node[size]));
    expect(extent('x', 'width') / extent('y', 'height')).toBeGreaterThan(1.1);
    expect(extent('x', 'width') / extent('y', 'height')).toBeLessThan(2.3);
  });

  test('over the limit collapses its largest subfolder and says so', async () => {
    const files = {
      ...many(20, (n) => [`Big/N${n}x.md`, '']),
      'Small/A.md': '[[N3x]]',
      'Small/B.md': '',
    };
    const canvas = await draw(files, 'folder', { maxCards: 10 });
    expect(edgesOf(canvas)).toEqual(['A > **20 notes**, collapsed']);
    expect(canvas.warnings).toEqual(['Collapsed "Big" (20 notes) to stay within 10 cards.']);
  });

  test('in which all links to all leaves links out, unless all are asked for', async () => {
    const links = [...'ABCDEFGHIJKL'].map((name) => `[[${name}]]`).join();
    const files = Object.fromEntries([...'ABCDEFGHIJKL'].map((name) => [`${name}.md`, links]));
    expect((await draw(files, 'folder')).warnings).toEqual([
      expect.stringMatching(/^Left out 36 links/),
    ]);
    expect((await draw(files, 'folder', { allLinks: true })).edges).toHaveLength(66);
  });
});

test('a neighbourhood follows links both ways, as deep as asked', async () => {
  const files = { 'A.md': '[[B]]', 'B.md': '[[C]]', 'C.md': '[[D]]', 'D.md': '', 'In.md': '[[A]]' };
  expect(edgesOf(await draw(files, 'links', { note: 'A' }))).toEqual(['A > B', 'In > A']);
  expect(edgesOf(await draw(files, 'links', { note: 'A', depth: 2 }))).toEqual([
    'A > B',
    'In > A',
    'B > C',
  ]);
});

describe('an outline', () => {
  test('hangs lists under headings, and keeps their links working', async () => {
    const text =
      '# Kiln\n## Load\n- [ ] Shelves ^a1\n  - see [[#Fire]]\n## Fire\n```\n# code\n```\n';
    expect(edgesOf(await draw({ 'D/Kiln.md': text }, 'outline', { note: 'D/Kiln' }))).toEqual([
      '## [[Kiln]] > **Load**',
      '**Load** > ☐ Shelves',
      '☐ Shelves > see [[Kiln#Fire|Fire]]',
      '## [[Kiln]] > **Fire**',
    ]);
  });

  test('of a long note folds the deepest points and says so', async () => {
    const text = ['A', 'B'].map((name) => `## ${name}\n${'- point\n'.repeat(40)}`).join('');
    const canvas = await draw({ 'N.md': text }, 'outline', { note: 'N' });
    expect(canvas.nodes).toHaveLength(3);
    expect(canvas.warnings).toEqual(['Collapsed 80 points into the cards above them.']);
  });
});

describe('a flow', () => {
  const flow = (text) => draw({ 'N.md': text }, 'flow', { note: 'N' });

  test('follows steps, branches and ways back', async () => {
    const canvas = await flow(
      '1. Mix\n1. Thick?\n   - No: go back to step 1\n1. Dip\n   - If it drips: wipe it\n1. Fire\n',
    );
    expect(edgesOf(canvas)).toEqual([
      '1. Mix > 2. Thick?',
      '2. Thick? > 1. Mix (No)',
      '2. Thick? > 3. Dip (Yes)',
      '3. Dip > wipe it (If it drips)',
      'wipe it > 4. Fire',
      '3. Dip > 4. Fire',
    ]);
  });

  test('has a group for each list, and goes on after a picture', async () => {
    const canvas = await flow('# Mix\n1. a\n\nA picture.\n\n2. b\n# Fire\n1. c\n2. d\n');
    expect(edgesOf(canvas)).toEqual(['1. a > 2. b', '1. c > 2. d']);
    expect(isInside(find(canvas, '1. c'), find(canvas, 'Fire'))).toBe(true);
  });

  test('takes numbered headings for steps', async () => {
    expect(edgesOf(await flow('## Step 1: Mix\n## Step 2: Fire\n'))).toEqual([
      'Step 1: Mix > Step 2: Fire',
    ]);
  });

  test('of messages is a sequence diagram that reads down, repeats included', async () => {
    const canvas = await flow('- Ann -> Bo: ping\n- Bo -->> Ann: at 9:30\n- Ann → Bo: ping\n');
    expect(edgesOf(canvas).filter((edge) => edge.endsWith(')'))).toEqual([
      '1 > 1 (ping)',
      '2 > 2 (at 9:30)',
      '3 > 3 (ping)',
    ]);
    expect(find(canvas, '1').y).toBeLessThan(find(canvas, '2').y);
  });

  test('of bare arrows is a map of parts', async () => {
    expect(edgesOf(await flow('Web -> API -> DB\n'))).toEqual(['Web > API', 'API > DB']);
  });

  test('that is too long for a canvas is refused, while its outline is collapsed', async () => {
    const text = '1. Step\n'.repeat(600);
    await expect(flow(text)).rejects.toThrow(/600 steps is too long/);
    expect((await draw({ 'N.md': text }, 'outline', { note: 'N' })).nodes).toHaveLength(13);
  });

  test('of prose is refused', async () => {
    await expect(flow('<!-- a note -->\nJust words.\n')).rejects.toThrow(
      /N\.md has no numbered steps/,
    );
  });
});

describe('a board', () => {
  const lanesOf = (canvas) =>
    canvas.nodes
      .filter(({ type }) => type === 'group')
      .map(
        (lane) =>
          `${lane.label}: ${cardsOf(canvas)
            .filter((card) => isInside(card, lane))
            .map(nameOf)}`,
      );
  const status = (value) => `---\nstatus: ${value}\n---\n`;

  test('has lanes in the order of work, whatever the spelling', async () => {
    const files = {
      'A.md': status('done'),
      'B.md': status('In progress'),
      'C.md': status('[in-progress]'),
      'D.md': status('todo'),
      'E.md': '',
    };
    expect(lanesOf(await draw(files, 'board'))).toEqual([
      'todo: D',
      'In progress: B,C',
      'done: A',
      'No status: E',
    ]);
  });

  test('of a PARA vault has a lane for each category', async () => {
    const files = {
      'Archive/A.md': '',
      'Resources/R.md': '',
      'Areas/B.md': '',
      'Projects/x/P.md': status('done'),
      'Inbox/I.md': '',
    };
    expect(lanesOf(await draw(files, 'board'))).toEqual([
      'Inbox: I',
      'Projects: P',
      'Areas: B',
      'Resources: R',
      'Archive: A',
    ]);
  });

  test('by a property that no note has is refused', async () => {
    await expect(draw({ 'A.md': '' }, 'board', { by: 'owner' })).rejects.toThrow(
      /has the property "owner"/,
    );
  });
});
