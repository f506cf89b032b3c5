// Links and tags in a run of prose. Every result has `start` and `end` offsets into that run.
const LITERAL = new RegExp(
  [
    /\\[[\]`$#<\\!]/,
    /(?<!`)(`+)(?!`)[^]*?(?<!`)\1(?!`)/,
    /<!--[^]*?-->/,
    /\$\$[^]+?\$\$/,
    /\$(?!\s)[^$\n]+(?<![\s\\])\$(?!\d)/,
    /(?<!\]\()<\/?[a-z][\w-]*(?:\s[^<>]*)?\/?>/,
    // A wikilink is matched only so that nothing inside it starts one of the above.
    /(\[\[[^[\n`]+?\]\])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
const WIKILINK = /(!?)\[\[((?:(?!\[\[).)+?)\]\]/g;
const MARKDOWN_LINK =
  /(!?)\[((?:[^[\]]|\[[^[\]]*\])*)\]\(\s*(<[^<>\n]*>|(?:[^\s()]|\([^\s()]*\))+)(?:\s+(?:"[^"]*"|'[^']*'))?\s*\)/g;
const TAG = /(?<=^|[\s\0])#[^\s\0!-,.:-@[-^`{-~\u2000-\u206f\u2e00-\u2e7f]+/g;

const blank = (text) => '\0'.repeat(text.length);
const tidy = (link) => link.replaceAll('\u00a0', ' ').trim().normalize('NFC');

function wikilink(inner) {
  const pipe = inner.indexOf('|');
  if (pipe > 0) {
    const link = tidy(inner.slice(0, pipe).replace(/\\$/, ''));
    return { link, displayText: inner.slice(pipe + 1).trim() };
  }
  return { link: tidy(inner), displayText: inner.split('#').filter(Boolean).join(' > ').trim() };
}

function markdownLink(label, written) {
  const destination = written.replace(/^<(.*)>$/, '$1');
  if (destination.includes(':') && !/^\.\.?\//.test(destination)) return undefined;
  try {
    return { link: tidy(decodeURI(destination)), displayText: label };
  } catch {
    return undefined; // The app drops a link with a malformed escape.
  }
}

function linksIn(text, visible, inTable) {
  const links = [];
  const add = ({ 0: match, 1: bang, index: start }, target) => {
    const end = start + match.length;
    const original = text.slice(start, end);
    if (target) links.push({ ...target, original, embed: bang === '!', start, end });
  };
  for (const match of visible.matchAll(WIKILINK)) {
    const inner = text.slice(match.index + match[1].length + 2, match.index + match[0].length - 2);
    // In a table, a bare pipe ends the cell, and the link with it.
    if (!inTable || !/(?<!\\)\|/.test(inner)) add(match, wikilink(inner));
  }
  for (const match of visible.replace(WIKILINK, blank).matchAll(MARKDOWN_LINK)) {
    add(match, markdownLink(match[2], match[3]));
    for (const image of match[2].matchAll(MARKDOWN_LINK)) {
      image.index += match.index + match[1].length + 1;
      add(image, markdownLink(image[2], image[3]));
    }
  }
  return links.sort((a, b) => a.start - b.start);
}

export function readInline(text, inTable = false) {
  const visible = text.replace(LITERAL, (match, _ticks, link) => link ?? blank(match));
  const tags = [...visible.replace(WIKILINK, blank).matchAll(TAG)]
    .filter(([tag]) => !/^#\d+$/.test(tag))
    .map(({ 0: tag, index }) => ({ tag, start: index, end: index + tag.length }));
  return { links: visible.includes('[') ? linksIn(text, visible, inTable) : [], tags };
}

/** A property's value counts only when the whole of it is one link. */
export function linkInProperty(value) {
  if (!value.startsWith('[')) return undefined;
  const [{ link, original, displayText } = {}] = linksIn(value, value, false);
  return original === value ? { link, original, displayText } : undefined;
}
