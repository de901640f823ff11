import type { Place, Problem } from '../../core/problems.ts';
import { looseKey } from '../../core/suggest.ts';
import { DAY, fromClock } from '../dates.ts';
import type { Entry, EntryDate } from '../model.ts';
import { type Calendar, parseDate } from '../parse-date.ts';
import type { FrontMatter } from '../schema/front-matter.ts';
import type { EntryName } from './entry-name.ts';

/** The times at which an entry's state changes by itself, such as when it becomes due. */
export interface Schedule {
  publishAt?: number;
  expireAt?: number;
  pinnedUntil?: number;
}

export interface EntryDates extends Pick<Entry, 'date' | 'updated'> {
  schedule: Schedule;
  problems: Problem[];
}

/** A post at `2020/01/02/note` is of that day. Numbers that only look like a date are no fault. */
function dateInAddress(
  { permalink, url, slug }: FrontMatter,
  { file }: EntryName,
  calendar: Calendar,
): EntryDate | undefined {
  const ownUrl = typeof url === 'string' && url.startsWith('/') ? url : '';
  const [, day] = /(?:^|[/ ])((?:19|20)\d\d\/\d\d\/\d\d)\//.exec([permalink, ownUrl, slug, file].join(' ')) ?? [];
  return day ? parseDate(day.replaceAll('/', '-'), 'date', { file }, calendar).value : undefined;
}

export function readDates(
  matter: FrontMatter,
  name: EntryName,
  calendar: Calendar,
  placeOf: (key: string) => Place,
): EntryDates {
  const problems: Problem[] = [];
  const parse = (written: unknown, key: string, place: Place): EntryDate | undefined => {
    if (typeof written !== 'string' || written === '') return undefined;
    const parsed = parseDate(written, key, place, calendar);
    problems.push(...parsed.problems);
    return parsed.value;
  };
  const read = (wanted: string): EntryDate | undefined => {
    const key = Object.keys(matter).find((written) => looseKey(written) === wanted);
    return key ? parse(matter[key], key, placeOf(key)) : undefined;
  };

  const release = read('publishdate') ?? read('pubdate') ?? read('published');
  const date =
    read('date') ??
    release ??
    parse(name.day, 'The date in the name', { file: name.file }) ??
    (name.kind === 'post' ? dateInAddress(matter, name, calendar) : undefined);
  const updated = read('updated') ?? read('lastmod') ?? read('lastmodifiedat');
  const lastPinned = read('pinned');
  const endOfPin = lastPinned && fromClock(Date.parse(lastPinned.day) + DAY, calendar.timezone);
  const schedule = {
    publishAt: (release ?? date)?.time,
    expireAt: read('expirydate')?.time,
    pinnedUntil: matter.pinned === true ? Number.MAX_SAFE_INTEGER : endOfPin,
  };
  return { date, updated, schedule, problems };
}
