// The CLI with all default rules on the hub corpus, beside its peers, as whole processes.
import path from 'node:path';
import { unpack } from '../test/corpora.js';
import { CLI, peerProgram, printTable, timeProcess } from './measure.mjs';

export default function run() {
  const { dir: cwd, remove } = unpack('hub');
  const foam = peerProgram('foam-cli', '0.46.0');
  const markdownlint = peerProgram('markdownlint-cli2', '0.22.1');
  const results = {
    'shipshape lint': timeProcess([CLI, 'lint'], { cwd, runs: 5 }),
    'foam list placeholders': timeProcess([foam, 'list', 'placeholders'], {
      cwd,
      env: { FOAM_TELEMETRY: '0' },
    }),
    'markdownlint-cli2': timeProcess([markdownlint, '**/*.md'], { cwd }),
    'reading the files': timeProcess([path.resolve('bench/read-files.mjs')], { cwd, runs: 5 }),
  };
  remove();

  const ours = results['shipshape lint'].seconds;
  printTable(
    Object.entries(results).map(([Command, { seconds, megabytes }]) => ({
      Command,
      Seconds: seconds,
      'Peak MB': megabytes,
      'Times our time': seconds / ours,
    })),
  );
}
