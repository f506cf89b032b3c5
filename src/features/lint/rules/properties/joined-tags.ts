import { unique } from '../../../../core/collections';
import { propertyStrings } from '../../../../core/markdown/properties';
import { fold } from '../../../../core/vault/paths';
import { entriesOf, replaceEntries } from '../../../properties/entries';
import { isJoined, piecesOf, whyBadTag, withoutHash } from '../../../tags/names';
import { tagProperties } from '../../../tags/uses';
import { defineRule } from '../../rule';
import { fixWith } from '../fix';

export const joinedTags = defineRule({
  id: 'joined-tags',
  summary: 'Several tags in one value, of which the app sees none.',
  details: 'Aliases are left alone, since `Leach, Bernard` is one name.',
  severity: 'warning',
  kinds: ['note'],
  examples: [
    {
      title: 'Tags joined by commas become a list',
      files: { 'Pot.md': '---\ntags: clay, glaze\n---\n' },
      finds: ['clay, glaze'],
      fixed: '---\ntags:\n  - clay\n  - glaze\n---\n',
    },
    {
      title: 'An entry of a list is split where it stands',
      files: { 'Pot.md': '---\ntags:\n- "#clay #glaze"\n- kiln # keep\n---\n' },
      finds: ['"#clay #glaze"'],
      fixed: '---\ntags:\n- "#clay"\n- "#glaze"\n- kiln # keep\n---\n',
    },
  ],
  check(note) {
    const written = propertyStrings(note, 'tags');
    if (!written.some(isJoined)) return [];
    const present = new Set(written.map((entry) => fold(withoutHash(entry))));

    return tagProperties(note).flatMap((property) =>
      entriesOf(property).flatMap((entry) => {
        if (typeof entry.value !== 'string' || !isJoined(entry.value)) return [];
        const pieces = unique(piecesOf(entry.value));
        const missing = pieces.filter((piece) => !present.has(fold(withoutHash(piece))));
        const areTags = pieces.every((piece) => !whyBadTag(withoutHash(piece)));
        const edits = replaceEntries(note, property, new Map([[entry, missing]]));
        return {
          span: { start: entry.start, end: entry.end },
          message: `The app reads "${entry.value}" as one value, which is no tag. Make it a list.`,
          fix: fixWith(areTags ? 'safe' : 'review', 'Make a list of the tags', edits),
        };
      }),
    );
  },
});
