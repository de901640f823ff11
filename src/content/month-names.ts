import { memoize } from '../core/memoize.ts';

const LANGUAGES = ['en', 'pl', 'de', 'fr', 'es', 'it', 'pt', 'nl'];

const monthNamesOf = memoize(monthNames);

/** The month, from 1, that a word names in one of the site's languages or in a common one. */
export function monthNumber(word: string, siteLanguages: string[]): number | undefined {
  const name = word.toLowerCase() === 'sept' ? 'sep' : word.toLowerCase();
  for (const language of [...siteLanguages, ...LANGUAGES]) {
    const number = monthNamesOf(language).get(name);
    if (number) return number;
  }
  return undefined;
}

/** Many languages spell a month one way alone and another after a day. */
function monthNames(language: string): Map<string, number> {
  const names = new Map<string, number>();
  for (const month of ['long', 'short'] as const) {
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat([language, 'en'], { month, day, timeZone: 'UTC', calendar: 'gregory' });
      for (let number = 1; number <= 12; number++) {
        const part = format.formatToParts(Date.UTC(2001, number - 1, 15)).find(({ type }) => type === 'month');
        if (part) names.set(part.value.toLowerCase().replace(/\.$/, ''), number);
      }
    }
  }
  return names;
}
