import { intlLocale } from '../../core/locales.ts';
import type { Strings } from './strings.ts';

export type Translate = (key: string, values?: Record<string, unknown>) => string;

/** Looks text up, picks the plural form for `count`, and fills in `{name}`. An unknown key is shown as it is. */
export function translator(strings: Strings, locale: string): Translate {
  const texts = new Map(Object.entries(strings));
  let plurals: Intl.PluralRules | undefined;
  const pluralOf = (key: string, count: unknown): string | undefined => {
    plurals ??= new Intl.PluralRules(intlLocale(locale));
    // A language without a singular, such as Japanese, may be showing the English text.
    const form = Number(count) === 1 ? 'one' : plurals.select(Number(count));
    return texts.get(`${key}.${form}`) ?? texts.get(`${key}.other`);
  };
  return (key, values = {}) =>
    (texts.get(key) ?? pluralOf(key, values.count) ?? key).replace(/\{(\w+)\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? String(values[name] ?? '') : whole,
    );
}
