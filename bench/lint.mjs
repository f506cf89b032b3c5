// The CLI with all default rules on the hub corpus, beside its peers, as whole processes.
import path from 'node:path';
import { unpack } from '../test/corpora.js';
import { CLI, peerProgram, printTable, timeInTurns } from './measure.mjs';

export default function run() {
  const { dir: cwd, remove } = unpack('hub');
  const programs = {
    'shipshape lint': [CLI, 'lint'],
    'foam list placeholders': [peerProgram('foam-cli', '0.46.0'), 'list', 'placeholders'],
    'markdownlint-cli2': [peerProgram('markdownlint-cli2', '0.22.1'), '**/*.md'],
    'reading the files': [path.resolve('bench/read-files.mjs')],
  };
  const env = { FOAM_TELEMETRY: '0' };
  const results = timeInTurns(
    Object.values(programs).map((args) => [args, { cwd, env }]),
    5,
  );
  remove();

  printTable(
    results.map(({ seconds, megabytes }, at) => ({
      Command: Object.keys(programs)[at],
      Seconds: seconds,
      'Peak MB': megabytes,
      'Times our time': seconds / results[0].seconds,
    })),
  );
}
