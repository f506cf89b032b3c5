// What the start-up scans did. It is no note, since every device would write it at every start.
import { OWN_FOLDER, prepareOwnFolder } from '../../core/plan/own-folder';
import { formatMinute } from '../../core/text/dates';
import { decodeText } from '../../core/text/encoding';
import type { FileStore } from '../../core/vault/store';

const LOG = `${OWN_FOLDER}/startup.log`;
/** Months of quiet scans. The history has the details of anything that was changed. */
const MAX_LINES = 2000;

/** Newest first. */
export async function readStartupLog(store: FileStore): Promise<string> {
  return (await store.kindOf(LOG)) === 'file' ? decodeText(await store.read(LOG)).text : '';
}

export async function logScan(
  store: FileStore,
  now: Date,
  line: string,
  details: string[],
): Promise<void> {
  const lines = [
    `${formatMinute(now)}  ${line}`,
    ...details.map((detail) => `  ${detail}`),
    ...(await readStartupLog(store)).split('\n'),
  ];
  await prepareOwnFolder(store);
  await store.writeOwn(LOG, lines.slice(0, MAX_LINES).join('\n'));
}
