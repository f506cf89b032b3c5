import Turndown from 'turndown';

/** The app converts with Turndown too, with rules of its own for tables and highlights on top. */
export function htmlToMarkdown(html) {
  const options = { headingStyle: 'atx', codeBlockStyle: 'fenced', bulletListMarker: '-' };
  const turndown = new Turndown(options).remove(['script', 'style', 'title']);
  // The app escapes nothing, so a page's `[[` or `<%` arrives as it is.
  turndown.escape = (text) => text;
  return turndown.turndown(html);
}

/** The app loads PDF.js into this global. Here a test puts there whatever should answer. */
export async function loadPdfJs() {
  if (globalThis.pdfjsLib) return globalThis.pdfjsLib;
  throw new Error('The stand-in has no PDF.js. Set globalThis.pdfjsLib in the test.');
}
