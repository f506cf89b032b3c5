import { parseBody } from './body';
import { readFrontmatter } from './frontmatter';
import type { Markdown } from './syntax';

export { parseBody };

/** Reads a note as the app does. The text has no BOM, and may have either line ending. */
export function parseMarkdown(text: string): Markdown {
  const head = readFrontmatter(text);
  if (!head) return { ...parseBody(text), bodyStart: 0 };
  const { frontmatter, bodyStart } = head;
  const body = parseBody(text, bodyStart);
  return { ...body, links: head.links.concat(body.links), frontmatter, bodyStart };
}
