// The patterns of Moment.js, in which the app's templates ask for dates. Names are in English.
import { addDays, daysBetween } from '../../../core/text/dates';

const TOKEN = /\[([^\]]*)\]|YYYY|YY|GGGG|gggg|M{1,4}|Do|DD?|dddd?|WW?|ww?|HH?|hh?|mm?|ss?|[QAaXx]/g;
const ORDINALS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };

/** A week belongs to the year of its `anchor` day: Thursday for ISO weeks, Saturday for American. */
function weekOf(anchor: Date): number {
  return Math.floor(daysBetween(new Date(anchor.getFullYear(), 0, 1), anchor) / 7) + 1;
}

function valuesAt(date: Date): Record<string, string | number> {
  const named = (options: Intl.DateTimeFormatOptions) => date.toLocaleDateString('en', options);
  const [day, hours] = [date.getDate(), date.getHours()];
  const thursday = addDays(date, 3 - ((date.getDay() + 6) % 7));
  const saturday = addDays(date, 6 - date.getDay());
  return {
    YYYY: date.getFullYear(),
    YY: String(date.getFullYear()).slice(2),
    GGGG: thursday.getFullYear(),
    gggg: saturday.getFullYear(),
    Q: Math.floor(date.getMonth() / 3) + 1,
    MMMM: named({ month: 'long' }),
    MMM: named({ month: 'short' }),
    M: date.getMonth() + 1,
    W: weekOf(thursday),
    w: weekOf(saturday),
    Do: day + (ORDINALS[new Intl.PluralRules('en', { type: 'ordinal' }).select(day)] ?? 'th'),
    D: day,
    dddd: named({ weekday: 'long' }),
    ddd: named({ weekday: 'short' }),
    H: hours,
    h: hours % 12 || 12,
    m: date.getMinutes(),
    s: date.getSeconds(),
    A: hours < 12 ? 'AM' : 'PM',
    a: hours < 12 ? 'am' : 'pm',
    X: Math.floor(date.getTime() / 1000),
    x: date.getTime(),
  };
}

export function formatByPattern(date: Date, pattern: string): string {
  const values = valuesAt(date);
  // A doubled letter is the single one with a leading zero.
  return pattern.replace(TOKEN, (token, quoted?: string) =>
    String(quoted ?? values[token] ?? String(values[token.charAt(0)]).padStart(2, '0')),
  );
}
