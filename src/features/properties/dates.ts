// Reads a date as people write it. Unlike a date library, it gives every reading and picks none.
import { getOrAdd } from '../../core/collections';
import { parseDay } from '../../core/text/dates';
import { foldText } from '../../core/text/fold';

export interface WrittenDate {
  /** In ISO form. Two where day and month could change places; none where there is no such day. */
  readings: string[];
  /** Whether the year has two digits, so that the readings assume this century. */
  shortYear: boolean;
}

const ISO =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)? ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
const TIME = /(?:T|,? (?:at )?)(\d\d?):(\d\d)(:\d\d)?(?:\s?([ap])\.?m\.?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.]|[年년]) ?(\d\d?)(?:[-/.]|[月월]) ?(\d\d?)[.日일]?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const ORDINAL_DAY = /^(\d\d?)(?:st|nd|rd|th|er)?$/;
const FILLERS = new Set(['of', 'de', 'г', '']);
/** Longer than any date with a weekday and a time. */
const MAX_LENGTH = 50;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'ru'];
const SHORTEST_NAME = 3;

export const isIsoDate = (text: string): boolean => ISO.test(text) && parseDay(text) !== undefined;

/** Undefined for text that does not look like a date. */
export function readDate(text: string): WrittenDate | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const clock = TIME.exec(text.trim());
  const time = clock ? isoTime(clock) : '';
  const day = text.trim().slice(0, clock?.index);
  const candidates = yearFirst(day) ?? yearLast(day) ?? withMonthName(day);
  if (!candidates || time === undefined) return undefined;

  const days = candidates.map(([year, ...rest]) =>
    [year.padStart(4, '20'), ...rest.map((part) => part.padStart(2, '0'))].join('-'),
  );
  return {
    readings: [...new Set(days)].filter(parseDay).map((iso) => iso + time),
    shortYear: candidates.some(([year]) => year.length < 4),
  };
}

type Candidate = [year: string, month: string, day: string];

function yearFirst(text: string): Candidate[] | undefined {
  const [, year, month = '', day = ''] = YEAR_FIRST.exec(text) ?? [];
  return year ? [[year, month, day]] : undefined;
}

function yearLast(text: string): Candidate[] | undefined {
  const [, first = '', separator, second = '', year] = YEAR_LAST.exec(text) ?? [];
  // `1.2.10` is a version.
  if (!year || (separator === '.' && text.length < 'dd.mm.yy'.length)) return undefined;
  return [
    [year, second, first],
    [year, first, second],
  ];
}

function withMonthName(text: string): Candidate[] | undefined {
  if (!/\d{4}/.test(text)) return undefined;
  const parts = foldText(text)
    .split(/[\s,./-]+/)
    .filter((part) => !FILLERS.has(part));
  const year = parts.find((part) => /^\d{4}$/.test(part));
  const day = parts.map((part) => ORDINAL_DAY.exec(part)?.[1]).find(Boolean);
  const words = parts.filter((part) => /^\p{L}+$/u.test(part));
  if (!year || !day || words.length > 2 || words.length + 2 !== parts.length) return undefined;

  const [name = '', weekday] = words.reverse();
  for (const language of LANGUAGES) {
    const { months, weekdays } = calendarOf(language);
    const month = indexOfName(months, name);
    const fits = month >= 0 && (weekday === undefined || indexOfName(weekdays, weekday) >= 0);
    if (fits) return [[year, String(month + 1), day]];
  }
  return undefined;
}

/** A name may be cut short, as long as it is still only one. */
function indexOfName(names: readonly string[], word: string): number {
  const fitting = names.filter((name) => word.length >= SHORTEST_NAME && name.startsWith(word));
  return fitting.length === 1 ? names.indexOf(fitting[0] ?? '') : -1;
}

const calendars = new Map<string, { months: string[]; weekdays: string[] }>();

function calendarOf(language: string) {
  return getOrAdd(calendars, language, () => {
    // With a day beside it, a month takes the grammatical case that it has in a date.
    const format = new Intl.DateTimeFormat(language, {
      weekday: 'long',
      day: 'numeric',
      month: 'long',
    });
    const nameIn = (date: Date, type: string) =>
      foldText(format.formatToParts(date).find((part) => part.type === type)?.value ?? '');
    return {
      months: Array.from({ length: 12 }, (_, month) => nameIn(new Date(2024, month), 'month')),
      weekdays: Array.from({ length: 7 }, (_, day) => nameIn(new Date(2024, 0, day), 'weekday')),
    };
  });
}

function isoTime([, written, minutes = '', seconds = '', half]: RegExpExecArray) {
  const afternoon = half?.toLowerCase() === 'p' ? 12 : 0;
  const hours = half ? (Number(written) % 12) + afternoon : Number(written);
  if (hours > 23 || Number(minutes) > 59) return undefined;
  return `T${String(hours).padStart(2, '0')}:${minutes}${seconds}`;
}
