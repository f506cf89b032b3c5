import { interruptedEntries, readHistory } from '../core/plan/history';
import { planUndo } from '../core/plan/undo';
import { field } from '../core/settings/field';
import { formatMinute } from '../core/text/dates';
import { count } from '../core/text/wording';
import { defineAction } from './action';

export const undo = defineAction({
  id: 'undo',
  title: 'Undo the last change',
  description:
    'Takes back a change, or rolls back one that was interrupted. What you wrote since stays.',
  inputs: {
    id: field.number('Entry', { description: 'Its number in the history. The latest by default.' }),
  },
  positional: ['id'],
  run: async (context, { id }) => ({ plan: await planUndo(context, id || undefined) }),
});

export const history = defineAction({
  id: 'history',
  title: 'Show history',
  description: 'Lists the changes made on this device, newest first.',
  inputs: {},
  async run(context) {
    const stored = await readHistory(context.store);
    const interrupted = new Set((await interruptedEntries(context)).map(({ id }) => id));
    const entries = stored.entries.map(({ id, title, time, status, files, undoes }) => ({
      id,
      title,
      time,
      status: interrupted.has(id) ? 'interrupted' : status,
      files,
      undoes,
    }));
    const lines = entries.map(({ id, title, time, status, files }) => {
      const facts = [
        count(files, 'file'),
        ...(status === 'applied' ? [] : [status.replace('-', ' ')]),
      ];
      return `${String(id).padStart(4)}  ${formatMinute(new Date(time))}  ${title} (${facts.join(', ')})`;
    });
    const text = [...lines, ...stored.problems].join('\n') || 'Nothing has been changed yet.';
    return { text, data: { entries, problems: stored.problems } };
  },
});
