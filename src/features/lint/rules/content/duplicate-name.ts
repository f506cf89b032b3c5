import { compareText } from '../../../../core/collections';
import { listOf } from '../../../../core/text/wording';
import { fold, nameOf } from '../../../../core/vault/paths';
import { isEntryNote, isOwnWriting } from '../../../../core/vault/roles';
import { defineRule } from '../../rule';

/** A name in more folders than this is part of a layout, like a `Notes` in every project. */
const MOST_BY_ACCIDENT = 3;

export const duplicateName = defineRule({
  id: 'duplicate-name',
  summary:
    'Notes in different folders with one name, so that a link by name may reach the wrong one.',
  details:
    'Names that are meant to repeat are left alone: `README`, `index`, the note of a folder, and any name that more than three notes have.',
  severity: 'suggestion',
  kinds: ['note'],
  examples: [
    {
      title: 'Letter case does not tell names apart',
      files: { 'Studio/Kiln.md': 'Gas.\n', 'Archive/kiln.md': 'Wood.\n' },
      finds: [''],
    },
    {
      title: 'Each folder may have its README',
      files: { 'Studio/README.md': 'Keys.\n', 'Archive/README.md': 'Boxes.\n' },
      finds: [],
    },
  ],
  check({ path }, { vault }) {
    const namesakes = vault.filesNamed(fold(nameOf(path)));
    if (!namesakes || namesakes.size < 2 || namesakes.size > MOST_BY_ACCIDENT) return [];
    if (isEntryNote(path)) return [];
    const others = [...namesakes.keys()]
      .filter((other) => fold(other) !== fold(path) && isOwnWriting(vault, other))
      .sort(compareText);
    if (others.length === 0) return [];
    return [
      {
        message: `A link by this name may also mean ${listOf(others)}. Rename or merge the notes.`,
      },
    ];
  },
});
