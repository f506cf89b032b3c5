import { describe, expect, it } from 'vitest';
import { parseMarkdown } from '../../../src/core/markdown/parse';
import { resolveLink, resolvePath, withFiles } from '../../../src/core/vault/resolver';

const lookUp = (paths) => withFiles(() => undefined, paths);

describe('resolvePath, from x/y/Source.md', () => {
  it.each([
    ['', [], 'x/y/Source.md', 'certain'],
    ['NOTE', ['a/Note.md'], 'a/Note.md', 'certain'],
    ['Cafe\u0301', ['Caf\u00e9.md'], 'Caf\u00e9.md', 'certain'],
    ['v1.2', ['v1.2.md'], 'v1.2.md', 'certain'],
    ['a.png', ['a.png.md', 'b/a.png'], 'b/a.png', 'certain'],
    ['../A', ['A.md', 'x/A.md'], 'x/A.md', 'certain'],
    ['./A.md', ['A.md', 'x/y/A.md'], 'x/y/A.md', 'certain'],
    ['A', ['x/y/A.md', 'A.md'], 'A.md', 'certain'],
    ['b/A', ['a/b/A.md', 'c/A.md'], 'a/b/A.md', 'certain'],
    ['A', ['b/A.md', 'x/y/deep/A.md'], 'x/y/deep/A.md', 'nearby'],
    ['A', ['x/y/deep/A.md', 'x/y/A.md'], 'x/y/A.md', 'nearby'],
    ['A', ['longer/A.md', 'a/b/A.md', 'x/other/A.md'], 'a/b/A.md', 'shortest'],
    ['A', ['c/A.md', 'b/A.md'], 'b/A.md', 'tie'],
  ])('takes %j among %j to %s', (link, paths, target, by) => {
    expect(resolvePath(link, 'x/y/Source.md', lookUp(paths))).toMatchObject({ target, by });
  });

  it.each([
    ['Board', ['Board.canvas']],
    ['LICENSE', ['LICENSE']],
    ['/A', ['b/A.md']],
    ['./A', ['A.md']],
    ['c/A', ['b/A.md']],
  ])('finds nothing for %j among %j', (link, paths) => {
    expect(resolvePath(link, 'x/y/Source.md', lookUp(paths))).toBeUndefined();
  });

  it('names the files that fit', () => {
    expect(resolvePath('A', 'x/y/Source.md', lookUp(['b/A.md', 'cc/A.md'])).fitting).toEqual([
      'b/A.md',
      'cc/A.md',
    ]);
  });

  it('chooses among a thousand namesakes as among two', () => {
    const files = lookUp(Array.from({ length: 1000 }, (_, n) => `Topic ${n}/Plan.md`));
    const resolve = (link, source) => resolvePath(link, source, files);
    expect(resolve('Plan', 'Topic 512/Log.md')).toMatchObject({
      target: 'Topic 512/Plan.md',
      by: 'nearby',
    });
    expect(resolve('topic 77/plan', 'Log.md')).toMatchObject({
      target: 'Topic 77/Plan.md',
      by: 'certain',
    });
    expect(resolve('Plan', 'Log.md').tied).toHaveLength(10);
    expect(resolve('Topic 1000/Plan', 'Log.md')).toBeUndefined();
  });
});

describe('resolveLink', () => {
  it('looks beside the note first for HTML, and at the root first for a Markdown link', () => {
    const files = lookUp(['a.png', 'x/a.png']);
    const { links } = parseMarkdown('See <img src="a.png"> ![](a.png)');
    expect(links.map((link) => resolveLink(link, 'x/Note.md', files).target)).toEqual([
      'x/a.png',
      'a.png',
    ]);
  });
});

describe('withFiles', () => {
  it('shows a planned move and leaves the present files alone', () => {
    const present = lookUp(['a/Old.md']);
    const planned = withFiles(present, ['b/New.md'], ['a/Old.md']);
    expect(resolvePath('Old', 'S.md', planned)).toBeUndefined();
    expect(resolvePath('New', 'S.md', planned).target).toBe('b/New.md');
    expect(resolvePath('Old', 'S.md', present).target).toBe('a/Old.md');
  });
});
