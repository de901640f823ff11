import { MINUTE, toEntryDate } from '../../content/dates.ts';
import { intlLocale } from '../../core/locales.ts';
import type { Stamp } from '../export/item.ts';

/** Of zones that keep the same time, these are preferred, unless the blog's language suggests another. */
const WELL_KNOWN =
  `UTC Europe/London Europe/Berlin Europe/Athens Europe/Moscow America/New_York America/Chicago America/Denver
  America/Los_Angeles America/Sao_Paulo Asia/Kolkata Asia/Shanghai Asia/Tokyo Australia/Sydney Pacific/Auckland`.split(
    /\s+/,
  );
const MAX_SAMPLES = 300;
const MAX_OFFSET = 14 * 60;

/** Minutes east of UTC, from a post's local and GMT times. Nothing if no real time zone has that offset. */
export function offsetOf({ local, gmt }: Stamp): number | undefined {
  const minutes = (Date.parse(`${local}Z`) - Date.parse(`${gmt}Z`)) / MINUTE;
  return minutes % 15 === 0 && Math.abs(minutes) <= MAX_OFFSET ? minutes : undefined;
}

function zonesOfLanguage(language: string): string[] {
  // A method in newer Node, a property in older.
  const locale: Intl.Locale & { timeZones?: string[]; getTimeZones?(): string[] | undefined } = new Intl.Locale(
    intlLocale(language)[0] ?? 'en',
  ).maximize();
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}

function candidatesFor(language: string): string[] {
  const local = zonesOfLanguage(language);
  const hours = Array.from({ length: 26 }, (_, index) => index - 14).map(
    (west) => `Etc/GMT${west < 0 ? west : `+${west + 1}`}`,
  );
  const likely = local.length <= 3 ? local : WELL_KNOWN.filter((zone) => local.includes(zone));
  return [...new Set(['UTC', ...likely, ...WELL_KNOWN, ...hours, ...local, ...Intl.supportedValuesOf('timeZone')])];
}

/** The zone in which most of the posts' GMT times show as their local times. */
export function inferTimezone(stamps: Stamp[], language: string): string {
  const known = stamps.filter((stamp) => offsetOf(stamp) !== undefined);
  const step = Math.ceil(known.length / MAX_SAMPLES);
  const samples = known.filter((_, index) => index % step === 0);
  let best = { zone: 'UTC', misses: Number.POSITIVE_INFINITY };
  for (const zone of candidatesFor(language)) {
    let misses = 0;
    for (const { local, gmt } of samples) {
      if (!toEntryDate(Date.parse(`${gmt}Z`), zone).iso.startsWith(local) && ++misses >= best.misses) break;
    }
    if (misses < best.misses) best = { zone, misses };
    if (best.misses === 0) break;
  }
  return best.zone;
}

/** A date for front matter. The day never changes, since URLs and archives were made from it. */
export function writtenDate(stamp: Stamp, timezone: string): string {
  const offset = offsetOf(stamp);
  const keepsDay =
    offset !== undefined && stamp.local.startsWith(toEntryDate(Date.parse(`${stamp.gmt}Z`), timezone).day);
  if (!keepsDay) return stamp.local;
  return `${stamp.local}${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)}`;
}
