import type { EntryDate, Locale } from '../../content/model.ts';
import { intlLocale } from '../../core/locales.ts';

export interface DateFormatter {
  date(date: EntryDate): string;
  /** `2026-04` as `April 2026`. */
  month(key: string): string;
}

const pad = (value: number): string => String(value).padStart(2, '0');

function ordinalSuffix(day: number): string {
  return day >= 11 && day <= 13 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th');
}

/** Formats dates by a locale's PHP-style `date_format`, with the names of months and days in its language. */
export function dateFormatter({ code, dateFormat }: Locale): DateFormatter {
  const formats = new Map<string, Intl.DateTimeFormat>();
  const intl = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat => {
    const key = JSON.stringify(options);
    const format = formats.get(key) ?? new Intl.DateTimeFormat(intlLocale(code), { ...options, timeZone: 'UTC' });
    formats.set(key, format);
    return format;
  };
  // Beside a day, some languages inflect the month: "kwiecień", but "3 kwietnia".
  const day = /[dj]/.test(dateFormat ?? '') ? 'numeric' : undefined;
  const monthName = (date: Date, month: 'long' | 'short'): string =>
    intl({ day, month, calendar: 'gregory' })
      .formatToParts(date)
      .find((part) => part.type === 'month')?.value ?? '';
  const hour12 = (date: Date): number => date.getUTCHours() % 12 || 12;

  const letters: Record<string, (date: Date) => string | number> = {
    d: (date) => pad(date.getUTCDate()),
    j: (date) => date.getUTCDate(),
    S: (date) => ordinalSuffix(date.getUTCDate()),
    D: (date) => intl({ weekday: 'short' }).format(date),
    l: (date) => intl({ weekday: 'long' }).format(date),
    N: (date) => date.getUTCDay() || 7,
    w: (date) => date.getUTCDay(),
    m: (date) => pad(date.getUTCMonth() + 1),
    n: (date) => date.getUTCMonth() + 1,
    M: (date) => monthName(date, 'short'),
    F: (date) => monthName(date, 'long'),
    Y: (date) => date.getUTCFullYear(),
    y: (date) => pad(date.getUTCFullYear() % 100),
    H: (date) => pad(date.getUTCHours()),
    G: (date) => date.getUTCHours(),
    h: (date) => pad(hour12(date)),
    g: hour12,
    i: (date) => pad(date.getUTCMinutes()),
    s: (date) => pad(date.getUTCSeconds()),
    a: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
    A: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  };

  return {
    date({ iso }) {
      // The site's wall clock, read as UTC.
      const date = new Date(`${iso.slice(0, 19)}Z`);
      if (!dateFormat) return intl({ dateStyle: 'long' }).format(date);
      return dateFormat.replace(/\\(.)|[a-zA-Z]/g, (letter, literal?: string) =>
        String(literal ?? letters[letter]?.(date) ?? letter),
      );
    },
    month: (key) => intl({ year: 'numeric', month: 'long', calendar: 'gregory' }).format(new Date(`${key}-01T00:00Z`)),
  };
}
