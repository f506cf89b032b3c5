// Puts the plugin into a vault and shows what it finds there. No note is changed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

function scratchVault() {
  const copy = path.join(mkdtempSync(path.join(tmpdir(), 'shipshape-')), 'example-vault');
  cpSync('example-vault', copy, { recursive: true });
  return copy;
}

// npm runs scripts from the project's root, but the path was typed where npm was started.
const [given] = process.argv.slice(2);
const vault = given ? path.resolve(process.env.INIT_CWD ?? '.', given) : scratchVault();

function show(heading, ...args) {
  console.log(`\n== ${heading} ==\n`);
  const { status } = spawnSync(process.execPath, ['dist/cli.js', ...args, '--vault', vault], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 2);
}

show('Plugin', 'install');
show('Health', 'lint', '--fail-on', 'never');
show('Inbox', 'inbox');
console.log(`\nOpen ${vault} as a vault in Obsidian, or go on here:`);
console.log(`  node ${path.resolve('dist/cli.js')} fix --vault ${JSON.stringify(vault)}`);
