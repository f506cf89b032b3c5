// The floor for any linter: list a vault and read each note.
import { readdirSync, readFileSync } from 'node:fs';

const notes = readdirSync('.', { recursive: true }).filter((file) => file.endsWith('.md'));
console.log(notes.reduce((length, note) => length + readFileSync(note, 'utf8').length, 0));
