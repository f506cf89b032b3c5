import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unpack } from '../../corpora.js';

export const VAULTS = [
  'hub',
  'help',
  'kepano',
  'para-kaas',
  'para-ocrosby',
  'para-ai-value',
  'wiki-labs',
  'wiki-bsb',
];

/** The notes of a corpus, as `{ file, text }`. */
export function notesOf(corpus) {
  const { dir, remove } = unpack(corpus);
  const notes = readdirSync(dir, { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => ({
      file,
      text: readFileSync(path.join(dir, file), 'utf8').replace(/^\uFEFF/, ''),
    }));
  remove();
  return notes;
}
