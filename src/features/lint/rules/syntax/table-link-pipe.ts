import { replaceSpan } from '../../../../core/text/edits';
import { quote } from '../../../../core/text/quoting';
import { defineRule } from '../../rule';
import { fixWith } from '../fix';

export const tableLinkPipe = defineRule({
  id: 'table-link-pipe',
  summary: 'A wikilink in a table whose `|` splits the cell, so that it is no link.',
  severity: 'error',
  kinds: ['note'],
  examples: [
    {
      title: 'The pipe is escaped, in links and embeds',
      files: { 'Log.md': '| Kiln | Photo |\n|---|---|\n| [[Kiln|ours]] | ![[kiln.png|80]] |\n' },
      finds: ['[[Kiln|ours]]', '![[kiln.png|80]]'],
      fixed: '| Kiln | Photo |\n|---|---|\n| [[Kiln\\|ours]] | ![[kiln.png\\|80]] |\n',
    },
    {
      title: 'Outside a table a pipe needs no escape',
      files: { 'Log.md': 'Fired | glazed in [[Kiln|ours]].\n' },
      finds: [],
    },
  ],
  check: ({ flaws, text }) =>
    flaws
      .filter(({ kind }) => kind === 'table-link-pipe')
      .map(({ start, end }) => {
        const span = { start, end };
        const link = text.slice(start, end);
        return {
          span,
          message: `The "|" in ${link} splits the table cell. Write it as "\\|".`,
          fix: fixWith('safe', 'Escape the pipe', [replaceSpan(span, quote(link, 'table'))]),
        };
      }),
});
