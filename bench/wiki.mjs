// The wiki's commands with no model: on a large wiki that exists, and on the help pages as sources.
import { cpSync } from 'node:fs';
import path from 'node:path';
import { unpack } from '../test/corpora.js';
import { CLI, printTable, scratchFolder, timeProcess } from './measure.mjs';

export default function run() {
  const [labs, help] = [unpack('wiki-labs'), unpack('help')];
  const fresh = scratchFolder();
  cpSync(help.dir, path.join(fresh, 'raw'), { recursive: true });
  const rows = [
    ['wiki-labs', labs.dir, 'status'],
    ['wiki-labs', labs.dir, 'index'],
    ['wiki-labs', labs.dir, 'ingest'],
    ['wiki-labs', labs.dir, 'review'],
    ['help as sources', fresh, 'ingest'],
  ];
  printTable(
    rows.map(([Vault, cwd, command]) => ({
      Vault,
      Command: `wiki ${command}`,
      Seconds: timeProcess([CLI, 'wiki', command, '--json'], { cwd }).seconds,
    })),
  );
  [labs, help].forEach(({ remove }) => remove());
}
