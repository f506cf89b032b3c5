import { describe, expect, it } from 'vitest';
import { quote, unquote } from '../../../src/core/text/quoting';

describe('quoting', () => {
  it.each([
    ['json', 'a"\\\n😀', 'a\\"\\\\\\n😀'],
    ['yaml-double', '"a"', '\\"a\\"'],
    ['yaml-single', "it's \\", "it''s \\"],
    ['none', '"\\|', '"\\|'],
  ])('for %s turns %j into %j and back', (quoting, text, source) => {
    expect(quote(text, quoting)).toBe(source);
    expect(unquote(source, quoting).text).toBe(text);
  });

  it('escapes the pipes in a table once', () => {
    expect(quote('a|b\\|c', 'table')).toBe('a\\|b\\|c');
  });

  it('leads from each offset of the text back to the source', () => {
    const { text, sourceOffset } = unquote('a\\u00e9\\nb', 'json');
    expect(text).toBe('aé\nb');
    expect([0, 1, 2, 3, 4].map(sourceOffset)).toEqual([0, 1, 7, 9, 10]);
  });
});
