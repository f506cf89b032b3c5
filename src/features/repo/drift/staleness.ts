// A note that lists its files is marked when those are gone, or have moved on without it.
import { unique } from '../../../core/collections';
import { Refusal } from '../../../core/errors';
import { setProperties } from '../../../core/markdown/frontmatter-edit';
import { propertyStrings } from '../../../core/markdown/properties';
import { addDays, formatDay } from '../../../core/text/dates';
import { count, listOf } from '../../../core/text/wording';
import type { Note } from '../../../core/vault/file';
import { isWithin } from '../../../core/vault/paths';
import type { Fix } from '../../lint/rule';
import { type Commit, commitsByPath, shortId } from '../git/history';
import type { Repository } from '../git/repository';
import { dateOf } from '../window';
import type { Drift } from './evidence';
import type { NamedFile, Reading } from './named-files';
import { evidenceOf, whenLeft } from './paths';

/** One or two commits are upkeep. More have probably changed what the note describes. */
const STALE_COMMITS = 3;

export const isMarked = (note: Note, mark: 'stale' | 'obsolete'): boolean =>
  propertyStrings(note, mark).includes('true');

const unknownIn = ({ unknown }: Reading) => unknown.filter(({ isListed }) => isListed).length;

function marking(note: Note, title: string, values: Record<string, unknown>): Fix | undefined {
  try {
    return { safety: 'safe', title, edits: setProperties(note, values) };
  } catch (error) {
    // Properties that cannot be edited safely leave the finding without a fix.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function goneDrift(repo: Repository, reading: Reading, listed: NamedFile[]): Drift[] {
  const { note } = reading;
  const gone = listed.filter(({ departure }) => departure && departure.to === undefined);
  const [first] = gone;
  if (!first?.departure) return [];
  const paths = unique(gone.map(({ mention }) => mention.path));
  const proof = `${first.departure.from} was deleted ${whenLeft(repo, first.departure)}.`;
  const drift = {
    note,
    span: first.mention,
    subject: 'files',
    evidence: evidenceOf(repo, first.departure),
    about: gone.flatMap(({ departure }) => departure?.from ?? []),
  };
  if (gone.length === listed.length && unknownIn(reading) === 0) {
    const fix = marking(note, 'Mark as obsolete', { obsolete: true });
    const message = `Every file that this note lists is gone. ${proof}`;
    return [{ ...drift, rule: 'obsolete-note', message, fix }];
  }
  const recorded = propertyStrings(note, 'removed_files');
  if (isMarked(note, 'stale') && paths.every((path) => recorded.includes(path))) return [];
  const values = { stale: true, removed_files: unique([...recorded, ...paths]) };
  const message = `Of the files that this note lists, ${listOf(paths)} ${paths[1] ? 'are' : 'is'} gone. ${proof}`;
  return [{ ...drift, rule: 'stale-note', message, fix: marking(note, 'Mark as stale', values) }];
}

function churnDrift(
  repo: Repository,
  note: Note,
  listed: NamedFile[],
  touched: Map<string, Commit[]>,
): Drift[] {
  const date = dateOf(note);
  if (!date || isMarked(note, 'stale')) return [];
  const places = listed.flatMap(({ current, departure }) =>
    [current ?? [], departure?.from ?? []].flat(),
  );
  const filesAt = (place: string) =>
    touched.has(place) ? place : repo.tracked.filter((path) => isWithin(path, place));
  const about = unique(places.flatMap(filesAt));
  const since = addDays(date, 1);
  const commits = unique(about.flatMap((path) => touched.get(path) ?? []))
    .filter((commit) => commit.date >= since)
    .sort((a, b) => b.date.getTime() - a.date.getTime());
  const [newest] = commits;
  if (!newest || commits.length < STALE_COMMITS) return [];
  const ids = listOf(commits.map(({ id }) => shortId(id)));
  return [
    {
      note,
      rule: 'stale-note',
      span: listed[0]?.mention,
      subject: 'commits',
      message: `The files that this note lists have had ${count(commits.length, 'commit')} since ${formatDay(date)}: ${ids}. Read it over, and update its date.`,
      evidence: { commit: newest.id },
      about,
      fix: marking(note, 'Mark as stale', { stale: true }),
    },
  ];
}

export async function staleness(repo: Repository, readings: Reading[]): Promise<Drift[]> {
  const touched = await commitsByPath(repo);
  const drifts: Drift[] = [];
  for (const reading of readings) {
    const listed = reading.named.filter(({ mention }) => mention.isListed);
    if (listed.length === 0) continue;
    const gone = goneDrift(repo, reading, listed);
    // Another project's list shares a `README.md` or a `package.json` with this one.
    const isForeign = unknownIn(reading) > listed.length;
    if (gone.length > 0) drifts.push(...gone);
    else if (!isForeign) drifts.push(...churnDrift(repo, reading.note, listed, touched));
    await repo.pace.pause();
  }
  return drifts;
}
