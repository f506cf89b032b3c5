export interface Decoded {
  /** Without any BOM. */
  text: string;
  /** Only UTF-8 is ever written back. A legacy code page cannot be told, so its text is a guess. */
  encoding: 'utf-8' | 'utf-16' | 'legacy';
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

export function decodeText(bytes: Uint8Array): Decoded {
  const utf16 = utf16OrderOf(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: 'utf-16' };
  try {
    return { text: strictUtf8.decode(bytes), encoding: 'utf-8' };
  } catch {
    return { text: new TextDecoder('windows-1252').decode(bytes), encoding: 'legacy' };
  }
}

/** By the BOM or, without one, by the zero bytes that plain letters have in UTF-16. */
function utf16OrderOf([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

export const hasBom = ([a, b, c]: Uint8Array): boolean => a === 0xef && b === 0xbb && c === 0xbf;

export const encodeText = (text: string): Uint8Array => new TextEncoder().encode(text);
