import { describe, expect, it } from 'vitest';
import { Refusal } from '../../../src/core/errors';
import {
  extensionOf,
  fold,
  folderOf,
  foldersAbove,
  followPath,
  isWithin,
  parsePath,
  relativePath,
  stemOf,
} from '../../../src/core/vault/paths';

describe('a path', () => {
  it.each([
    ['a/b.c/Note v1.2.MD', 'a/b.c', 'Note v1.2', 'md'],
    ['a.b/LICENSE', 'a.b', 'LICENSE', ''],
    ['.hidden', '', '.hidden', ''],
  ])('%j has the folder %j, the stem %j and the extension %j', (path, ...parts) => {
    expect([folderOf(path), stemOf(path), extensionOf(path)]).toEqual(parts);
  });

  it('folds case, accents as two code points and no-break spaces', () => {
    expect(fold('CAFE\u0301\u00a0X')).toBe('caf\u00e9 x');
  });

  it('is within its folders and the root, but not within a folder that only starts alike', () => {
    expect(['', 'ab', 'ab/c', 'a'].map((folder) => isWithin('ab/c', folder))).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(foldersAbove('a/b/c.md')).toEqual(['a', 'a/b']);
  });

  it.each([
    ['', 'a/b.md', 'a/b.md'],
    ['a', 'a/b.md', 'b.md'],
    ['a/b', 'a/c/d.md', '../c/d.md'],
    ['a/b', 'a/b', '../b'],
  ])('from %j to %j is %j, and leads there', (folder, path, relative) => {
    expect(relativePath(folder, path)).toBe(relative);
    expect(followPath(folder, relative)).toBe(path);
  });

  it('stops at the root', () => {
    expect(followPath('a', '../../.././b.md')).toBe('b.md');
  });
});

describe('parsePath', () => {
  it.each([
    ['./a//b/', 'a/b'],
    ['a\\b.md', 'a/b.md'],
    ['.', ''],
  ])('reads %j as %j', (typed, path) => expect(parsePath(typed)).toBe(path));

  it.each(['../a', 'a/../../b', '/a', 'C:\\a', '.trash/a.md', 'a/.b'])('refuses %j', (typed) => {
    expect(() => parsePath(typed)).toThrow(Refusal);
  });
});
