import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  addDays,
  addMonths,
  daysBetween,
  formatDay,
  formatMinute,
  parseDay,
} from '../../../src/core/text/dates';

afterEach(() => vi.unstubAllEnvs());

describe('days', () => {
  it.each(['2024-02-29', ' 2024-02-29 ', '2024-02-29T23:30:00Z'])('are read from %j', (value) => {
    expect(formatDay(parseDay(value))).toBe('2024-02-29');
  });

  it.each(['2026-02-29', '2026-13-01', '2026-01-011', '01/02/2026', 20260102, null])(
    'are not read from %j',
    (value) => {
      expect(parseDay(value)).toBeUndefined();
    },
  );

  it('are written with the local time', () => {
    expect(formatMinute(new Date(2026, 5, 5, 9, 3))).toBe('2026-06-05 09:03');
  });

  it.each([
    ['2024-01-31', 1, '2024-02-29'],
    ['2026-03-31', -4, '2025-11-30'],
    ['2026-12-15', 1, '2027-01-15'],
  ])('go from %s by %i months to %s', (from, months, to) => {
    expect(formatDay(addMonths(parseDay(from), months))).toBe(to);
  });

  it('are counted by the calendar, also when the clocks change', () => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    const evening = new Date(2026, 2, 28, 23, 30);
    const morning = new Date(2026, 2, 30, 0, 10);
    expect([daysBetween(evening, morning), daysBetween(morning, evening)]).toEqual([2, -2]);
    expect(formatDay(addDays(evening, 1))).toBe('2026-03-29');
  });
});
