import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { propertiesOf } from '../../../src/core/markdown/frontmatter';
import { parseMarkdown } from '../../../src/core/markdown/parse';
import { aliasesOf, propertyValue, tagsOf } from '../../../src/core/markdown/properties';
import { readFlatYaml } from '../../../src/core/markdown/yaml/flat';
import { readYaml } from '../../../src/core/markdown/yaml/full';

const noteWith = (yaml) => parseMarkdown(`---\n${yaml}\n---\n[[Body]]`);

describe('frontmatter', () => {
  it.each([
    ['Due: 2026-01-02\nok: yes\nn: 010', { Due: '2026-01-02', ok: 'yes', n: 10 }],
    ['{"a": [1, null]}', { a: [1, null] }],
    ['a: &x [1]\nb: *x', { a: [1], b: [1] }],
    ['hasOwnProperty: "[t]()"', { hasOwnProperty: '[t]()' }],
    ['# only a comment', {}],
  ])('reads %j as YAML 1.2', (yaml, values) => {
    expect(noteWith(yaml).frontmatter.values).toEqual(values);
    expect(noteWith(yaml).frontmatter.error).toBeUndefined();
  });

  it.each(['__proto__: 1', '__proto__: {a: 1}'])('takes %j for an ordinary key', (yaml) => {
    expect(Object.keys(noteWith(yaml).frontmatter.values)).toEqual(['__proto__']);
  });

  const laughs = [...'bcdefg'].map(
    (key, at) => `${key}: &${key} [${`*${'abcdef'[at]}, `.repeat(9)}]`,
  );

  it.each([
    ['a key that is there twice', 'a: 1\na: 2', /"a" is there twice/],
    ['a list', '- a', /name: value/],
    ['plain text', 'hello', /name: value/],
    ['a reserved character', 'by: @ann', /reserved character/],
    ['an alias of itself', 'a: &a [*a]', /holds itself/],
    ['aliases that multiply', `a: &a [x]\n${laughs.join('\n')}`, /alias count/],
    ['over 100 aliases', `a: [${'&a 1, *a, '.repeat(101)}]`, /more than 100 aliases/],
    ['brackets over 100 deep', `a: ${'['.repeat(5000)}`, /more than 100 deep/],
    ['lists over 100 deep', `a:\n${'- '.repeat(200)}b`, /more than 100 deep/],
    ['over 100,000 characters of nested YAML', `a: {b: ${'c'.repeat(100_000)}}`, /longer than/],
  ])('with %s has no values, says why, and leaves the body readable', (_, yaml, reason) => {
    const { frontmatter, links } = noteWith(yaml);
    expect(frontmatter.values).toEqual({});
    expect(frontmatter.error.message).toMatch(reason);
    expect(links).toMatchObject([{ path: 'Body' }]);
  });

  it.each([
    ['---\n---\nbody', 'body'],
    ['---\r\na: 1\r\n---\r\nbody', 'body'],
    ['---\na: 1\n---  \nbody', 'body'],
    ['---\na: 1\n---', ''],
    ['\n---\na: 1\n---\n', '\n---\na: 1\n---\n'],
    ['---\na: 1\n', '---\na: 1\n'],
  ])('in %j leaves the body %j', (text, body) => {
    expect(text.slice(parseMarkdown(text).bodyStart)).toBe(body);
  });

  it('field case 13: is only the opening block', () => {
    const { frontmatter, bodyStart } = parseMarkdown('---\na: 1\n---\ntext\n\n---\nb: 2\n---');
    expect([frontmatter.values, bodyStart]).toEqual([{ a: 1 }, 13]);
  });

  it('gives each property its lines, without the comments around it', () => {
    const text = '---\n# one\na:\n  - x # two\n\n# three\n"b c": |\n  y\n---\n';
    const lines = propertiesOf(text, parseMarkdown(text).frontmatter).map((property) =>
      text.slice(property.lines.start, property.lines.end),
    );
    expect(lines).toEqual(['a:\n  - x # two\n', '"b c": |\n  y\n']);
  });
});

describe('properties', () => {
  it.each([
    ['tags: one', ['one']],
    ['tags: a, b', []],
    ['TAGS: ["#a", 2, b c, a]', ['a', 'a']],
    ['tag: a', []],
  ])('%j give the tags %j', (yaml, tags) => {
    expect(tagsOf(noteWith(yaml))).toEqual(tags);
  });

  it('give aliases only under the plural key, and never split them', () => {
    expect(aliasesOf(noteWith('aliases: a, b\nalias: c'))).toEqual(['a, b']);
  });

  it('are found whatever their case, the exact spelling first', () => {
    const note = noteWith('Status: a\nstatus: b\nDue: c');
    expect(['status', 'due', 'toString'].map((key) => propertyValue(note, key))).toEqual([
      'b',
      'c',
      undefined,
    ]);
  });
});

describe('the quick YAML reader', () => {
  const atom = fc.constantFrom(
    ...[
      'a',
      'b c',
      'é',
      '1',
      '0',
      '.',
      '1.50',
      'e3',
      '0x1',
      '0o7',
      '2026-01-02',
      'true',
      'Null',
      '~',
      '.inf',
      '.NaN',
    ],
    ...[
      ' ',
      ':',
      '#',
      '-',
      '+',
      ',',
      '[',
      ']',
      '{',
      '"',
      "'",
      '"q"',
      "'s'",
      '\\',
      '&',
      '?',
      '|',
      '\u00a0',
      '\t',
    ],
  );
  const value = fc.array(atom, { maxLength: 3 }).map((atoms) => atoms.join(''));
  const key = fc.constantFrom('a', 'b', 'c d', 'é', 'e.f', '_', 'true', 'g ', 'h1');
  const line = fc.oneof(
    fc.tuple(key, value).map(([name, rest]) => `${name}: ${rest}`),
    fc
      .tuple(key, fc.array(value, { maxLength: 2 }))
      .map(([name, list]) => `${name}: [${list.join(', ')}]`),
    fc
      .tuple(key, fc.constantFrom('', '  '), fc.array(value, { maxLength: 2 }))
      .map(([name, indent, list]) =>
        [`${name}:`, ...list.map((entry) => `${indent}- ${entry}`)].join('\n'),
      ),
    value,
  );

  it('reads whatever it accepts exactly as the yaml package does', () => {
    let accepted = 0;
    const agrees = (lines, ending) => {
      const text = `${lines.join('\n')}\n`.replaceAll('\n', ending);
      const content = { start: 0, end: text.length };
      const properties = readFlatYaml(text, content);
      if (!properties) return;
      accepted++;
      expect({ properties }).toEqual(readYaml(text, content));
      expect(Object.fromEntries(properties.map((found) => [found.key, found.value]))).toEqual(
        parse(text) ?? {},
      );
    };
    const blocks = fc.array(line, { minLength: 1, maxLength: 3 });
    fc.assert(fc.property(blocks, fc.constantFrom('\n', '\r\n'), agrees), {
      seed: 1,
      numRuns: 10_000,
    });
    expect(accepted).toBeGreaterThan(1000);
  });
});
