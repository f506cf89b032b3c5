import * as v from 'valibot';
import { expect, test } from 'vitest';
import { field } from '../../../src/core/settings/field';
import { entryFor, readEntries, readEntry } from '../../../src/ui/form/field-entry';

const rows = field.data(
  'Rows',
  v.array(v.object({ folder: v.string('expected text') }), 'expected a list'),
  { fallback: [] },
);

test.each([
  ['a list', field.list('List'), ['a b', 'c'], 'a b\nc'],
  ['data', rows, [{ folder: 'Q1: "Big"' }], `- folder: 'Q1: "Big"'\n`],
  ['empty data', rows, [], ''],
  ['a toggle', field.toggle('Toggle'), true, true],
])('%s comes back from its control as it went in', (_, described, value, entry) => {
  expect(entryFor(described, value)).toBe(entry);
  expect(readEntry(described, entry)).toEqual({ value });
});

test('a list drops blank lines and the spaces around entries', () => {
  expect(readEntry(field.list('List'), ' a \r\n\nb\n')).toEqual({ value: ['a', 'b'] });
});

test('an empty number falls back, and words are no number', () => {
  const limit = field.number('Limit', { min: 1, fallback: 10 });
  expect(readEntry(limit, ' ')).toEqual({ value: 10 });
  expect(readEntry(limit, 'ten')).toEqual({ error: 'Expected a number of 1 or more.' });
});

test('bad YAML is refused with its line', () => {
  expect(readEntry(rows, '- folder: [a\n- b').error).toMatch(/^This is not valid YAML\. .*line 2/);
});

test('data of the wrong shape is refused with its place', () => {
  expect(readEntry(rows, '- folder: a\n- folder: 3')).toEqual({
    error: 'At entry 2, folder: expected text.',
  });
});

test('a form names each entry that is missing, and keeps the others', () => {
  const fields = { title: field.text('Title', { required: true }), open: field.toggle('Open') };
  expect(readEntries(fields, { title: '  ', open: 'true' })).toEqual({
    values: { open: true },
    errors: { title: 'This is needed.' },
  });
});
