import type { Entry } from '../../core/plan/history';
import { daysBetween, formatMinute } from '../../core/text/dates';
import { count } from '../../core/text/wording';

const STATUS: Record<Entry['status'], { badge?: string; button?: string }> = {
  applied: { button: 'Undo' },
  applying: { badge: 'interrupted', button: 'Roll back' },
  'partly-undone': { badge: 'partly undone', button: 'Undo the rest' },
  undone: { badge: 'undone' },
};

export interface HistoryRow {
  id: number;
  title: string;
  detail: string;
  badge?: string;
  /** Absent when there is nothing left to take back. */
  button?: string;
}

export function historyRowOf({ id, title, time, status, files }: Entry, now: Date): HistoryRow {
  const date = new Date(time);
  const [day, minute] = formatMinute(date).split(' ');
  const when = `${['Today', 'Yesterday'][daysBetween(date, now)] ?? day}, ${minute}`;
  const detail = files > 0 ? `${when} · ${count(files, 'file')}` : when;
  return { id, title, detail, ...STATUS[status] };
}
