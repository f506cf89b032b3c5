import { unique } from '../../../../core/collections';
import { propertyStrings, spelledKey } from '../../../../core/markdown/properties';
import type { Property } from '../../../../core/markdown/syntax';
import { type Edit, replaceSpan } from '../../../../core/text/edits';
import type { Note } from '../../../../core/vault/file';
import { fold } from '../../../../core/vault/paths';
import {
  entriesOf,
  filledProperties,
  filledProperty,
  trySetProperties,
  writtenText,
} from '../../../properties/entries';
import { whyBadTag, withoutHash } from '../../../tags/names';
import { defineRule } from '../../rule';
import { fixWith } from '../fix';

/** Each old key's successor, and where the app used to split a value that was not a list. */
const LEGACY = new Map([
  ['tag', { successor: 'tags', separator: /[,\s]+/ }],
  ['alias', { successor: 'aliases', separator: /,/ }],
  ['cssclass', { successor: 'cssclasses', separator: /[,\s]+/ }],
]);

export const legacyProperty = defineRule({
  id: 'legacy-property',
  summary: 'The keys `tag`, `alias` and `cssclass`, which the app has ignored since version 1.9.',
  details:
    'The fix moves the values to `tags`, `aliases` or `cssclasses`, as a list. It needs review where an alias might be split at a comma, and where a comment would be lost. A `tag` that holds no valid tag, such as `v1.2.0`, is taken for a property of your own.',
  severity: 'warning',
  kinds: ['note'],
  examples: [
    {
      title: 'The key is renamed where it stands, and its value becomes a list',
      files: { 'Pot.md': '---\ntag: clay, glaze\ncone: 6\n---\n' },
      finds: ['tag'],
      fixed: '---\ntags:\n  - clay\n  - glaze\ncone: 6\n---\n',
    },
    {
      title: 'Values join the list that is already there',
      files: { 'Pot.md': '---\naliases: [Jar]\nalias: Urn\n---\n' },
      finds: ['alias'],
      fixed: '---\naliases: [Jar, Urn]\n---\n',
    },
    {
      title: 'A release tag is a property like any other',
      files: { 'Release.md': '---\ntag: v1.2.0\n---\n' },
      finds: [],
    },
  ],
  check(note) {
    const keys = Object.keys(note.frontmatter?.values ?? {});
    if (!keys.some((key) => LEGACY.has(key.toLowerCase()))) return [];

    return filledProperties(note).flatMap((property) => {
      const legacy = LEGACY.get(property.key.toLowerCase());
      if (!legacy) return [];
      const { successor, separator } = legacy;
      const values = valuesOf(note, property, separator);
      const isTags = successor === 'tags';
      if (values.every((value) => isTags && whyBadTag(withoutHash(value)))) return [];

      const edits = moveValues(note, property, successor, values);
      const isDoubtful =
        successor === 'aliases' && property.shape === 'scalar' && values.length > 1;
      const safety = isDoubtful || dropsComment(note, edits) ? 'review' : 'safe';
      return {
        span: property.keySpan,
        message: `The app no longer reads "${property.key}". Use "${successor}", with a list.`,
        fix: fixWith(safety, `Move to "${successor}"`, edits),
      };
    });
  },
});

function valuesOf(note: Note, property: Property, separator: RegExp): string[] {
  const written = entriesOf(property)
    .filter(({ value }) => value !== null)
    .map((entry) => writtenText(note, entry));
  const values =
    property.shape === 'scalar' ? written.flatMap((it) => it.split(separator)) : written;
  return unique(values.map((value) => value.trim()).filter(Boolean));
}

function moveValues(note: Note, old: Property, successor: string, values: string[]): Edit[] {
  if (entriesOf(old).length < old.scalars.length) return [];
  const spelled = spelledKey(note.frontmatter?.values ?? {}, successor);
  if (spelled === undefined) {
    const quote = /^["']?/.exec(note.text.charAt(old.keySpan.start))?.[0] ?? '';
    const asList = old.shape === 'scalar' ? trySetProperties(note, { [old.key]: values }) : [];
    return [replaceSpan(old.keySpan, quote + successor + quote), ...asList];
  }

  const target = filledProperty(note, spelled);
  if (!target || target.shape === 'map') return [];
  const present = new Set(propertyStrings(note, spelled).map((value) => fold(withoutHash(value))));
  const added = values.filter((value) => !present.has(fold(withoutHash(value))));
  const kept: unknown[] = Array.isArray(target.value)
    ? target.value
    : propertyStrings(note, spelled);
  return trySetProperties(note, { [old.key]: undefined, [spelled]: [...kept, ...added] });
}

const dropsComment = ({ text }: Note, edits: Edit[]) =>
  edits.some(({ start, end }) => /\s#/.test(text.slice(start, end)));
