import { parseBody } from './body';
import { readFrontmatter } from './frontmatter';
import type { Markdown } from './syntax';

export { parseBody };

/** Reads a note as the app does. The text has no BOM, and may have any line endings. */
export function parseMarkdown(text: string): Markdown {
  const head = readFrontmatter(text);
  const bodyStart = head?.bodyStart ?? 0;
  const markdown: Markdown = Object.assign(parseBody(text, bodyStart), { bodyStart });
  if (head) {
    markdown.frontmatter = head.frontmatter;
    markdown.links = head.links.concat(markdown.links);
  }
  return markdown;
}
