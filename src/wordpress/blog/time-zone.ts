import { MINUTE, toEntryDate } from '../../content/dates.ts';
import { intlLocale } from '../../core/locales.ts';
import { compareText } from '../../core/urls.ts';
import type { Stamp } from '../export/item.ts';

/** Of zones that keep the same time, these are preferred, unless the blog's language suggests another. */
const WELL_KNOWN =
  `UTC Europe/London Europe/Berlin Europe/Athens Europe/Moscow America/New_York America/Chicago America/Denver
  America/Los_Angeles America/Sao_Paulo Asia/Kolkata Asia/Shanghai Asia/Tokyo Australia/Sydney Pacific/Auckland
  Africa/Lagos Africa/Johannesburg Africa/Nairobi Asia/Dubai Asia/Karachi Asia/Dhaka Asia/Bangkok Australia/Brisbane
  Pacific/Honolulu America/Phoenix America/Costa_Rica America/Bogota America/La_Paz America/Buenos_Aires`.split(/\s+/);
/** Research stations, military bases and the smallest islands. Their odd rules can fit a blog by chance. */
const UNINHABITED =
  /^Antarctica\/|\/(?:Chagos|Danmarkshavn|Enderbury|Gambier|Kanton|Kerguelen|Midway|Pitcairn|South_Georgia|Wake)$/;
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
  const likely = local.length <= 3 ? local : WELL_KNOWN.filter((zone) => local.includes(zone));
  const zones = new Set(['UTC', ...likely, ...WELL_KNOWN, ...local, ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].filter((zone) => !UNINHABITED.test(zone));
}

/** The zone in which most of the posts' GMT times show as their local times. Settings change, so later posts weigh more. */
export function inferTimezone(stamps: Stamp[], language: string): string {
  const known = stamps.filter((stamp) => offsetOf(stamp) !== undefined).sort((a, b) => compareText(b.local, a.local));
  const step = Math.ceil(known.length / MAX_SAMPLES);
  const samples = known.filter((_, index) => index % step === 0);
  let best = { zone: 'UTC', misses: Number.POSITIVE_INFINITY };
  for (const zone of candidatesFor(language)) {
    let misses = 0;
    for (const [index, { local, gmt }] of samples.entries()) {
      if (!toEntryDate(Date.parse(`${gmt}Z`), zone).iso.startsWith(local)) misses += samples.length - index;
      if (misses >= best.misses) break;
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
