// The files and folders that a base names in its strings. The app counts none of them as links.
import { parseDocument, Scalar, visit } from 'yaml';
import type { Link } from '../markdown/syntax';
import type { Span } from '../text/edits';
import { withLineFeeds } from '../text/lines';
import { markdownLinksIn, type NestedText, nestedText, pathLinkIn } from './nested-links';

interface BaseLinks {
  links: Link[];
  folderLinks: Link[];
}

const STRING_LITERAL = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const BEFORE_FOLDER =
  /(\binFolder\(|\bfile\.folder\s*[=!]=|\bfile\.(folder|path)\.(startsWith|contains)\()\s*$/;
const BEFORE_FILE = /\b(link|file|image|hasLink|linksTo)\(\s*$/;
const FILE_NAME = /^[^:]+\.[a-z][a-z\d]{1,5}$/i;
/** Enough to hold any of the calls above. */
const LOOK_BACK = 40;

/** `span` is the YAML: a whole `.base` file, or the content of a `base` block. */
export function baseLinks(text: string, span: Span): BaseLinks {
  const found: BaseLinks = { links: [], folderLinks: [] };
  for (const value of stringsIn(text, span)) {
    for (const literal of value.text.matchAll(STRING_LITERAL)) addLiteral(found, value, literal);
    if (!value.text.includes('(') && FILE_NAME.test(value.text) && value.text.includes('/')) {
      found.links.push(pathLinkIn(value, { start: 0, end: value.text.length }, false));
    }
    if (!value.text.includes('[[')) continue;
    for (const link of markdownLinksIn(value)) found.links.push({ ...link, counted: false });
  }
  found.links.sort((a, b) => a.start - b.start);
  return found;
}

function addLiteral(found: BaseLinks, value: NestedText, literal: RegExpExecArray): void {
  const before = value.text.slice(Math.max(0, literal.index - LOOK_BACK), literal.index);
  const content = literal[0].slice(1, -1);
  if (content === '' || content.includes('[[')) return;

  const isFolder = BEFORE_FOLDER.test(before);
  if (!isFolder && !BEFORE_FILE.test(before) && !FILE_NAME.test(content)) return;
  // A folder keeps any closing slash outside its link, and a note its subpath.
  const path = isFolder ? content.replace(/\/$/, '') : content.replace(/#.*/, '');
  const start = literal.index + 1;
  const link = pathLinkIn(value, { start, end: start + path.length }, false);
  (isFolder ? found.folderLinks : found.links).push({
    ...link,
    path: link.path.replace(/\\(.)/g, '$1'),
    expressionQuote: literal[0].charAt(0),
  });
}

function stringsIn(text: string, span: Span): NestedText[] {
  // In a callout each line starts with `>`. Blanking those keeps every offset.
  const yaml = withLineFeeds(text.slice(span.start, span.end)).replace(/^[> \t]*>/gm, (s) =>
    ' '.repeat(s.length),
  );
  const strings: NestedText[] = [];
  visit(parseDocument(yaml, { prettyErrors: false, uniqueKeys: false }), {
    Scalar(key, { type, range, value }) {
      if (key === 'key' || typeof value !== 'string' || !range) return;
      const quoting = type && QUOTINGS[type];
      const inset = quoting ? 1 : 0;
      const inner = { start: span.start + range[0] + inset, end: span.start + range[1] - inset };
      strings.push(nestedText(text, inner, quoting ?? 'none'));
    },
  });
  return strings;
}

const QUOTINGS: Partial<Record<Scalar.Type, Link['quoting']>> = {
  [Scalar.QUOTE_DOUBLE]: 'yaml-double',
  [Scalar.QUOTE_SINGLE]: 'yaml-single',
};
