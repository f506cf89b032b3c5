// Days are the user's own: all of this is in local time.

const DAY = 24 * 60 * 60 * 1000;
const pad = (value: number) => String(value).padStart(2, '0');

/** `2026-06-15` */
export const formatDay = (date: Date): string =>
  `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

/** `2026-06-15 09:30` */
export const formatMinute = (date: Date): string =>
  `${formatDay(date)} ${pad(date.getHours())}:${pad(date.getMinutes())}`;

/** The day that an ISO date or date-time starts with, if there is such a day. */
export function parseDay(value: unknown): Date | undefined {
  const match = typeof value === 'string' && /^(\d{4})-(\d\d)-(\d\d)(?!\d)/.exec(value.trim());
  if (!match) return undefined;
  const date = new Date(Number(match[1]), Number(match[2]) - 1, Number(match[3]));
  return formatDay(date) === match[0] ? date : undefined;
}

export const addDays = (date: Date, days: number): Date =>
  new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);

/** A month after 31 January is the last day of February. */
export function addMonths(date: Date, months: number): Date {
  const last = new Date(date.getFullYear(), date.getMonth() + months + 1, 0);
  return new Date(last.getFullYear(), last.getMonth(), Math.min(date.getDate(), last.getDate()));
}

/** Whole calendar days, negative when `to` comes first. */
export const daysBetween = (from: Date, to: Date): number =>
  Math.round((addDays(to, 0).getTime() - addDays(from, 0).getTime()) / DAY);

export const latest = (days: readonly (Date | undefined)[]): Date | undefined =>
  days.reduce((a, b) => (a && b ? (a > b ? a : b) : (a ?? b)), undefined);
