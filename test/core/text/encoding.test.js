import { describe, expect, it } from 'vitest';
import { decodeText, encodeText, hasBom } from '../../../src/core/text/encoding';

const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decodeText', () => {
  it.each([
    ['UTF-8', encodeText('café\r\n'), 'utf-8'],
    ['UTF-8 with a BOM', encodeText('\uFEFFcafé\r\n'), 'utf-8'],
    ['UTF-16 with a BOM', utf16('\uFEFFcafé\r\n'), 'utf-16'],
    ['UTF-16 without one', utf16('café\r\n'), 'utf-16'],
    ['big-endian UTF-16', utf16('\uFEFFcafé\r\n').swap16(), 'utf-16'],
    ['big-endian UTF-16 without a BOM', utf16('café\r\n').swap16(), 'utf-16'],
    ['a legacy code page', Buffer.from('café\r\n', 'latin1'), 'legacy'],
  ])('reads %s', (_, bytes, encoding) => {
    expect(decodeText(bytes)).toEqual({ text: 'café\r\n', encoding });
  });

  it('reads an empty file as UTF-8', () => {
    expect(decodeText(new Uint8Array())).toEqual({ text: '', encoding: 'utf-8' });
  });
});

describe('hasBom', () => {
  it('sees only a BOM at the start', () => {
    expect(['\uFEFFa', 'a\uFEFF', ''].map((text) => hasBom(encodeText(text)))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
