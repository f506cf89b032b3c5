// Real vaults for the tests and benchmarks that have them. They are never committed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const folder = process.env.SHIPSHAPE_CORPORA;

export const hasCorpora = Boolean(folder);

/** Unpacks a fresh copy of a corpus. `remove` deletes it again. */
export function unpack(name) {
  const dir = mkdtempSync(path.join(tmpdir(), `shipshape-${name}-`));
  const archive = path.join(folder, `${name}.tar.gz`);
  execFileSync('tar', ['-xzf', archive, '-C', dir, '--strip-components=1']);
  return { dir, remove: () => rmSync(dir, { recursive: true, force: true }) };
}
