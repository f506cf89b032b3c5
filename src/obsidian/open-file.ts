import { type App, MarkdownView, Platform } from 'obsidian';
import type { Span } from '../core/text/edits';
import { locator } from '../core/text/lines';
import { Refusal } from '../core/errors';

/** A span of the text as the index holds it, whose offsets differ from the editor's under CRLF. */
export interface Place {
  text: string;
  span: Span;
}

export async function openFile(
  { vault, workspace }: App,
  path: string,
  place: Place | undefined,
  focus: boolean,
): Promise<void> {
  const file = vault.getFileByPath(path);
  if (!file) throw new Refusal(`There is no file "${path}" in the vault.`);

  const range = place && rangeOf(place);
  const leaf = workspace.getLeaf();
  // On a phone the note is behind the drawer until it has the focus.
  const active = focus || Platform.isPhone;
  await leaf.openFile(file, { active, eState: range && { line: range.from.line } });
  if (range && leaf.view instanceof MarkdownView)
    leaf.view.editor.setSelection(range.from, range.to);
}

function rangeOf({ text, span }: Place) {
  const locate = locator(text);
  const positionAt = (offset: number) => {
    const { line, column } = locate(offset);
    return { line: line - 1, ch: column - 1 };
  };
  return { from: positionAt(span.start), to: positionAt(span.end) };
}
