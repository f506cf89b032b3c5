// `repo drift` for 1,000 notes against 10,000 files and 5,000 commits, as a whole process.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CLI, printTable, scratchFolder, timeProcess } from './measure.mjs';

export const needsCorpora = false;

const [NOTES, FILES, COMMITS] = [1000, 10_000, 5000];
/** Every tenth note is about a file that was renamed, and the next about a function that was. */
const SPACING = 10;
const START = Date.UTC(2024, 0, 1) / 1000;

const pathOf = (file) => `src/area${file % 100}/module${file}.ts`;
const codeOf = (file, revision, name = `handleCase${file}`) =>
  `export function ${name}(input) {\n  return input + ${revision};\n}\n` +
  Array.from({ length: 40 }, (_, line) => `const value${line} = compute(${file}, ${line});\n`).join(
    '',
  );

/** The history in the format of `git fast-import`. The drift comes first, where it costs most to find. */
function history() {
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const put = (file, text) => `M 100644 inline ${file}\n${data(text)}`;
  const manifest = { scripts: { build: 'tsc' }, dependencies: { react: '^18.2.0' } };
  const changesIn = (commit) => {
    if (commit === 0) {
      const files = Array.from({ length: FILES }, (_, file) => put(pathOf(file), codeOf(file, 0)));
      return files.join('') + put('package.json', JSON.stringify(manifest));
    }
    const file = commit - 1;
    if (file < NOTES && file % SPACING === 0) return `R ${pathOf(file)} ${pathOf(file + FILES)}\n`;
    const isRenamed = file < NOTES && file % SPACING === 1;
    const other = FILES - commit;
    const own = put(pathOf(file), codeOf(file, commit, isRenamed ? `dealWith${file}` : undefined));
    return own + put(pathOf(other), codeOf(other, commit));
  };
  return Array.from({ length: COMMITS }, (_, commit) => {
    const who = `committer Bench <bench@example.org> ${START + commit * 3600} +0000\n`;
    return `commit refs/heads/main\n${who}${data(`feat: change ${commit}`)}${changesIn(commit)}`;
  }).join('');
}

export default function run() {
  const [repo, vault, home] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const git = (args, input) => execFileSync('git', ['-C', repo, ...args], { input });
  git(['init', '--quiet', '--initial-branch=main']);
  git(['fast-import', '--quiet'], history());
  git(['reset', '--quiet', '--hard']);
  for (let note = 0; note < NOTES; note++) {
    const claims = `\`handleCase${note}\` is in \`${pathOf(note)}:1\`. Run \`npm run build\`. We use React 18.`;
    const text = `---\ndate: 2024-01-01\n---\n${claims}\n\n## Files changed\n\n- \`${pathOf(note + NOTES)}\`\n`;
    writeFileSync(path.join(vault, `Note ${note}.md`), text);
  }

  const args = [CLI, 'repo', 'drift', '--repo', repo, '--vault', vault, '--json'];
  const env = { XDG_CONFIG_HOME: home };
  const trace = path.join(home, 'trace');
  const { stdout } = spawnSync(process.execPath, args, {
    env: { ...process.env, ...env, GIT_TRACE: trace },
    maxBuffer: 2 ** 30,
  });
  const { findings } = JSON.parse(stdout);
  const planted = (2 * NOTES) / SPACING;
  if (findings.length !== planted) throw new Error(`${findings.length} findings, not ${planted}.`);

  const { seconds, megabytes } = timeProcess(args, { runs: 3, env });
  const calls = readFileSync(trace, 'utf8').match(/built-in: git /g).length;
  printTable([
    { Findings: findings.length, Seconds: seconds, 'Peak MB': megabytes, 'Git calls': calls },
  ]);
}
