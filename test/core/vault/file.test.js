import { describe, expect, it } from 'vitest';
import { fileFromBytes, kindOfFile } from '../../../src/core/vault/file';

const read = (text, encoding = 'utf8') =>
  fileFromBytes({ path: 'Note.md' }, Buffer.from(text, encoding));

describe('a file', () => {
  it('has its kind from its extension, in any case', () => {
    expect(['a.MD', 'a.canvas', 'a.base', 'a.md.png', 'md'].map(kindOfFile)).toEqual([
      'note',
      'canvas',
      'base',
      'attachment',
      'attachment',
    ]);
  });

  it('counts positions from behind its BOM', () => {
    expect(read('\uFEFF---\na: 1\n---\n[[b]]')).toMatchObject({
      frontmatter: { values: { a: 1 } },
      links: [{ start: 13 }],
    });
  });

  it('has the links of its base blocks among its own, in text order', () => {
    const { links, folderLinks } = read(
      '[[a]]\n```base\nfilters: file.hasLink("b") && file.inFolder("F")\n```\n[[c]]',
    );
    expect([...links, ...folderLinks].map((link) => link.path)).toEqual(['a', 'b', 'c', 'F']);
  });

  it.each([
    ['\uFEFF[[café]]', 'utf16le', /UTF-16/],
    ['[[café]]', 'latin1', /legacy code page/],
  ])('keeps the links of %j in %s, and names the problem', (text, encoding, reason) => {
    const { links, problem } = read(text, encoding);
    expect(links).toMatchObject([{ path: 'café' }]);
    expect(problem.reason).toMatch(reason);
  });

  it('is not read when it is over 8 MB', () => {
    expect(read('a'.repeat(2 ** 23 + 1))).toMatchObject({ text: '', problem: { kind: 'size' } });
  });

  it('keeps only the head of a drawing', () => {
    const head = '---\nexcalidraw-plugin: parsed\n---\n[[a]]\n';
    expect(read(`${head}%%\n## Drawing\n\`\`\`json\n[[1]]\n\`\`\`\n%%`)).toMatchObject({
      text: head,
      truncated: true,
      links: [{ path: 'a' }],
      flaws: [],
    });
  });
});
