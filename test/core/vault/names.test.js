import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { freePath, nameForTitle, whyBadName } from '../../../src/core/vault/names';

describe('whyBadName', () => {
  it.each([
    ['C#.md', /breaks links/],
    ['a .md', /space/],
    ['Why?.md', /Windows refuses/],
    ['etc.', /ends with a dot/],
    ['NUL.md', /device/],
    ['語'.repeat(86), /longer/],
  ])('objects to %j', (name, reason) => expect(whyBadName(name)).toMatch(reason));

  it.each(['a [1] ^2.md', 'Console.md', '100% 日本語 😀.md'])('accepts %j', (name) => {
    expect(whyBadName(name)).toBeUndefined();
  });
});

describe('nameForTitle', () => {
  it.each([
    ['Rust: why? | Blog', 'Rust - why - Blog'],
    ['../TCP/IP', 'TCP-IP'],
    ['con', 'con note'],
    ['a %#% b', 'a b'],
    ['???', 'Untitled'],
    ['😀'.repeat(100), '😀'.repeat(37)],
  ])('turns %j into %j', (title, name) => expect(nameForTitle(title)).toBe(name));

  it('gives a good, visible name for any title', () => {
    const titles = fc.string({ unit: fc.constantFrom(...'a .-%#[]|/\\:?\n\0語', 'aux', '\ud800') });
    const isGood = (title) => {
      const name = nameForTitle(title);
      expect(whyBadName(`${name}.md`)).toBeUndefined();
      expect(name).not.toMatch(/^\.|\//);
    };
    fc.assert(fc.property(titles, isGood), { seed: 1, numRuns: 2000 });
  });
});

describe('freePath', () => {
  it('counts up before the extension until a path is free', () => {
    const isTaken = (path) => ['a/b.PNG', 'a/b 2.PNG'].includes(path);
    expect(freePath('a/b.PNG', isTaken)).toBe('a/b 3.PNG');
    expect(freePath('a/c.md', isTaken)).toBe('a/c.md');
  });
});
