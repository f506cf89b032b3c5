// One long note of a kind that makes parsers and rules slow down, through the CLI with all default rules.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { CLI, printTable, scratchFolder, timeProcess } from './measure.mjs';

export const needsCorpora = false;

const MEGABYTE = 2 ** 20;
const KINDS = {
  tables: '| a | b |\n|---|---|\n| [[Other\\|x]] | `y` #tag |\n\n',
  'one table': '| [[Other\\|x]] | some words |\n|---|---|\n',
  'unclosed brackets': '[[a [b](c ',
  'unclosed code, math and tags': '` $a <b %% ',
  'nested lists': '- a\n  - b\n    - [ ] c [[Other]]\n',
  'headings and broken links': '## Same\n\n[[Gone]] [[#Sme]]\n\n',
};

function lint(piece, megabytes) {
  const cwd = scratchFolder();
  writeFileSync(path.join(cwd, 'Other.md'), '[[Long]]\n');
  writeFileSync(path.join(cwd, 'Long.md'), piece.repeat((megabytes * MEGABYTE) / piece.length));
  return timeProcess([CLI, 'lint'], { cwd }).seconds;
}

export default function run() {
  printTable(
    Object.entries(KINDS).map(([Note, piece]) => ({
      Note,
      '1 MB, s': lint(piece, 1),
      '4 MB, s': lint(piece, 4),
    })),
  );
}
