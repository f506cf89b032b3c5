// Words that stay words, wherever in a note they land.

const MARKUP = /[\\`*[\]<|$^]|%(?=%)|=(?==)|~(?=~)|\b_|_\b|&(?=#?\w+;)|(^|\s)#/g;

/** For one line of Markdown: no tag, link, comment or command comes of it. */
export const literal = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(MARKUP, (sign, space?: string) => (space === undefined ? `\\${sign}` : `${space}\\#`))
    .replace(/([<%])%/g, '$1\\%');

/** For a property's value. Templater reads the raw file, so an invisible joiner breaks up its tag. */
export function literalValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(literalValue);
  return typeof value === 'string' ? value.replaceAll('<%', '<\u2060%') : value;
}
