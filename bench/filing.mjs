// How well the inbox is filed, with the owners' own folders as the answers, and how learning scales.
//   SHIPSHAPE_CORPORA=DIR node bench/filing.mjs [folds|tiny|new|scale]...
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { hasCorpora, unpack } from '../test/corpora.js';
import {
  FOLDS,
  holdOutFold,
  holdOutShelves,
  holdOutTiny,
  readNotes,
  shelfOf,
} from './filing/held-out.mjs';
import { plainSvm } from './filing/plain-svm.mjs';

/** Vaults that do not follow PARA lend their folders as the topics of a resources root. */
const CORPORA = {
  'para-kaas': undefined,
  'para-ocrosby': undefined,
  'para-ai-value': undefined,
  help: (file) => `Resources/${file}`,
  hub: (file) => `Resources/${file.replace(/^[^/]+\/(?=.+\/)/, '')}`,
};
const HOLD_OUTS = { folds: holdOutFold, tiny: holdOutTiny, new: holdOutShelves };

async function loadSource() {
  const modules = ['features/para/inbox', 'core/vault/vault-index', 'core/vault/file', 'core/pace'];
  const contents = modules.map((name) => `export * from './${name}';`).join('');
  const resolveDir = fileURLToPath(new URL('../src', import.meta.url));
  const options = { stdin: { contents, resolveDir }, bundle: true, format: 'esm', write: false };
  const [bundle] = (await build(options)).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);
}

const { fileFromText, suggestInbox, unpaced, VaultIndex } = await loadSource();

function contextOf(files) {
  const config = { excluded: [], templateFolders: [], dailyFolders: [] };
  const vault = new VaultIndex({ config, settings: {} });
  for (const [path, text] of files) vault.put(fileFromText({ path }, text));
  return { vault, pace: unpaced };
}

function corpus(name) {
  const { dir, remove } = unpack(name);
  const notes = readNotes(dir, CORPORA[name]);
  remove();
  return notes;
}

async function score({ files, answers }) {
  const peer = plainSvm(files, answers);
  const suggestions = new Map((await suggestInbox(contextOf(files))).map((one) => [one.path, one]));
  return [...answers].map(([path, folder]) => {
    const { destinations = [], confidence } = suggestions.get(path) ?? {};
    const shelves = destinations.map(shelfOf);
    return {
      peer: peer.get(path) === shelfOf(folder),
      first: shelves[0] === shelfOf(folder),
      three: shelves.includes(shelfOf(folder)),
      onPath: `${folder}/`.startsWith(`${destinations[0]}/`),
      high: confidence === 'high',
    };
  });
}

function summary(rows) {
  const share = (among, key) =>
    Number(((100 * among.filter((row) => row[key]).length) / among.length).toFixed(1));
  const high = rows.filter((row) => row.high);
  return {
    notes: rows.length,
    'plain SVM': share(rows, 'peer'),
    first: share(rows, 'first'),
    'in three': share(rows, 'three'),
    high: share(rows, 'high'),
    'high is right': share(high, 'first'),
    'subfolder too': share(high, 'onPath'),
  };
}

async function accuracy(holdOut) {
  const table = {};
  const all = [];
  for (const name of Object.keys(CORPORA)) {
    const notes = corpus(name);
    const rows = [];
    for (let fold = 0; fold < FOLDS; fold++) rows.push(...(await score(holdOut(notes, fold))));
    table[name] = summary(rows);
    all.push(...rows);
  }
  return { ...table, all: summary(all) };
}

/** Ten copies of the hub have ten times its shelves too, which is the harder case. */
async function scale() {
  const hub = [...corpus('hub')];
  const table = {};
  for (const copies of [1, 10]) {
    const files = Array.from({ length: copies }, (_, copy) =>
      hub.map(([path, text]) => [
        path.replace('/', `/${copy} `).replace(/\.md$/, `${copy || ''}.md`),
        text,
      ]),
    ).flat();
    const context = contextOf([...files, ['Inbox/New.md', 'A plugin for tables.']]);
    const started = process.cpuUsage();
    await suggestInbox(context);
    table[`${files.length} notes`] = { 'CPU seconds': process.cpuUsage(started).user / 1e6 };
  }
  return table;
}

if (!hasCorpora) throw new Error('Set SHIPSHAPE_CORPORA to the folder that holds the corpora.');
const asked = process.argv.slice(2);
for (const part of asked.length > 0 ? asked : [...Object.keys(HOLD_OUTS), 'scale']) {
  console.log(part);
  console.table(await (part === 'scale' ? scale() : accuracy(HOLD_OUTS[part])));
}
