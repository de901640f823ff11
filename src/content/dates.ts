import { memoize } from '../core/memoize.ts';
import type { EntryDate } from './model.ts';

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

const offsetFormat = memoize(
  (timeZone: string) => new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
);

/** Minutes east of UTC in `timezone` at that moment. */
function offsetAt(time: number, timezone: string): number {
  if (timezone === 'UTC') return 0;
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(offsetFormat(timezone).format(time)) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

export function toEntryDate(time: number, timezone: string): EntryDate {
  const offset = offsetAt(time, timezone);
  const clock = new Date(time + offset * MINUTE).toISOString().slice(0, 19);
  const distance = new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16);
  return { time, day: clock.slice(0, 10), iso: `${clock}${offset < 0 ? '-' : '+'}${distance}` };
}

/**
 * The moment at which clocks in `timezone` show `clock`, itself given as if it were UTC.
 * A time that the clocks show twice is the first; one that they skip moves forward.
 */
export function fromClock(clock: number, timezone: string): number {
  const before = offsetAt(clock - DAY, timezone);
  const after = offsetAt(clock + DAY, timezone);
  if (before === after) return clock - before * MINUTE;
  const fitting = [before, after].find((offset) => offsetAt(clock - offset * MINUTE, timezone) === offset);
  return clock - (fitting ?? before) * MINUTE;
}
