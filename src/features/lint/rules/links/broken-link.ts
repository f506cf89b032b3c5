import { hasSubpath } from '../../../../core/markdown/subpath';
import type { Link } from '../../../../core/markdown/syntax';
import type { VaultFile } from '../../../../core/vault/file';
import { whyBadName } from '../../../../core/vault/names';
import {
  folderOf,
  followPath,
  joinPath,
  whyOutOfBounds,
  withoutMd,
} from '../../../../core/vault/paths';
import { isRelative } from '../../../../core/vault/resolver';
import type { VaultIndex } from '../../../../core/vault/vault-index';
import { defineRule, type Offer, type Problem } from '../../rule';
import { candidatesFor, namedBy, names, spellings } from './candidates';
import { choicesAmong, offersToLink, sendTo, shortName } from './repair';

const WEB_ADDRESS = /^([a-z][a-z\d+.-]*:\/\/|www\.|[\w.-]+\.(com|org|net|io|dev|app)(\/|$))/i;
const FILE_ENDING = /\.[a-z][a-z\d]{1,5}$/i;

export const brokenLink = defineRule({
  id: 'broken-link',
  summary: 'A link, embed, property link or canvas card that leads to no file.',
  details: [
    'The fix is safe when exactly one file fits by title, alias, slug or a path that has moved, and it keeps the words that the reader sees.',
    'A near spelling is offered for review; names that differ in a number or date are not near.',
    'A link that nothing fits is often a note not yet written, so it is left as it is, with an offer to create the note.',
  ].join(' '),
  severity: 'warning',
  kinds: ['note', 'canvas'],
  uses: [names, spellings],
  examples: [
    {
      title: 'A link by title or alias goes to the file, and reads as before.',
      files: {
        'Reading.md': 'See [[Neural Networks]].\n',
        'neural-net.md': '---\ntitle: Neural Networks\n---\n',
      },
      finds: ['[[Neural Networks]]'],
      fixed: 'See [[neural-net|Neural Networks]].\n',
    },
    {
      title: 'A note that is not written yet is reported and left.',
      files: { 'Kiln.md': 'Try [[Salt firing]] next.\n' },
      finds: ['[[Salt firing]]'],
    },
  ],
  check: (file, { vault, judgedLinks }) =>
    judgedLinks()
      .filter(({ resolution }) => !resolution)
      .map(({ link }) => ({
        span: link,
        target: link.path,
        subject: link.path,
        ...diagnose(vault, file, link),
      })),
});

type Diagnosis = Pick<Problem, 'message' | 'fix' | 'offers'>;

function diagnose(vault: VaultIndex, file: VaultFile, link: Link): Diagnosis {
  const missing = `"${link.path}" does not exist`;
  // In `[[C# basics]]` the `#` belongs to the title.
  const whole = link.path + link.subpath;
  const byWhole = link.subpath && link.syntax === 'wiki' ? namedBy(vault, whole) : undefined;
  const found = byWhole ?? candidatesFor(vault, link.path);
  const { paths: others, listed } = choicesAmong(found?.paths ?? [], (path) => path !== file.path);
  const [target] = others;

  if (!found || target === undefined) {
    if (found?.certain)
      return { message: `${missing}; that is another name of this very note. Remove the link.` };
    return withoutCandidate(vault, file, link);
  }
  if (found.paths.length > 1) {
    const message = `${missing}, but ${listed} may be meant. Choose one.`;
    return { message, offers: offersToLink(vault, file, link, others) };
  }

  const note = link.subpath && !byWhole ? vault.note(target) : undefined;
  const isSafe = found.certain && (!note || hasSubpath(note, link.subpath));
  const sending = byWhole
    ? { keepsWords: true, subpath: '', label: whole }
    : { keepsWords: found.certain };
  const name = shortName(vault, target);
  const edits = [sendTo(vault, file, link, target, sending)];
  return {
    message: `${missing}, but ${name} ${found.fit}. ${isSafe ? 'Link to it.' : 'Link to it if that is meant.'}`,
    fix: { safety: isSafe ? 'safe' : 'review', title: `Link to ${name}`, edits },
    offers: isSafe ? undefined : offerToCreate(vault, file, link),
  };
}

function withoutCandidate(vault: VaultIndex, file: VaultFile, link: Link): Diagnosis {
  if (WEB_ADDRESS.test(link.path) && !vault.findFolder(link.path.split('/')[0] ?? '')) {
    return {
      message: `"${link.path}" is read as a file in the vault. Write it as [text](https://…).`,
    };
  }
  const offers = offerToCreate(vault, file, link);
  const next = offers
    ? 'Create the note, or leave the link until you write it.'
    : 'Restore the file or remove the link.';
  return { message: `"${link.path}" does not exist. ${next}`, offers };
}

/** Where the app would put the note on a click. */
function offerToCreate({ config }: VaultIndex, file: VaultFile, link: Link): Offer[] | undefined {
  const written = withoutMd(link.path);
  if (FILE_ENDING.test(written) && written === link.path) return undefined;
  const here = folderOf(file.path);
  const home = config.newNoteFolder === '.' ? here : config.newNoteFolder;
  const stem = written.includes('/')
    ? followPath(isRelative(written) ? here : '', written)
    : joinPath(home, written);
  const path = `${stem}.md`;
  if (written.endsWith('/') || whyOutOfBounds(path) || path.split('/').some(whyBadName))
    return undefined;
  return [
    {
      title: `Create ${path}`,
      creates: path,
      changes: () => [{ kind: 'create', path, content: '' }],
    },
  ];
}
