/** A locale list for `Intl` that ends in English, so that an unknown language never takes the machine's. */
export function intlLocale(code: string): string[] {
  try {
    return [...Intl.getCanonicalLocales(code.replaceAll('_', '-')), 'en'];
  } catch {
    return ['en'];
  }
}
