import { describe, expect, it } from 'vitest';
import { parseMarkdown } from '../../../src/core/markdown/parse';
import {
  findHeading,
  hasSubpath,
  headingForLink,
  kindOfSubpath,
} from '../../../src/core/markdown/subpath';

const note = parseMarkdown(
  '# Plan\n## Steps\n# Q&A: **why?**\n### Steps\n# It’s a_b-c\ntext[^2] ^Id-1\n\n[^Note]: x',
);

describe('a subpath', () => {
  it.each([
    '',
    '#',
    '#plan',
    '#Q A why',
    '#Q&A: why?',
    '#It’s a_b-c',
    '#Plan##Steps',
    '#^id-1',
    '#[^note]',
  ])('such as %j is found', (subpath) => expect(hasSubpath(note, subpath)).toBe(true));

  it.each([
    '#q-a-why',
    "#It's a_b-c",
    '#It’s a b c',
    '#Steps#Plan',
    '#Plan#Q A why',
    '#^id',
    '#[^2]',
  ])('such as %j is not found', (subpath) => expect(hasSubpath(note, subpath)).toBe(false));

  it('reaches the first of two headings, unless a chain leads to the second', () => {
    expect(findHeading(note, '#Steps').level).toBe(2);
    expect(findHeading(note, '#Q A why#Steps').level).toBe(3);
  });

  it('has a kind', () => {
    expect(['#a', '#^a', '#[^a]', '#'].map(kindOfSubpath)).toEqual([
      'heading',
      'block',
      'footnote',
      undefined,
    ]);
  });

  it('is written without what would break the link, and still finds its heading', () => {
    const heading = 'A: [[b|c]] #d ^e %%f%%';
    expect(headingForLink(heading)).toBe('A b c d e f');
    expect(hasSubpath(parseMarkdown(`# ${heading}`), '#A b c d e f')).toBe(true);
  });
});
