// The site's languages, which its owner may have set before the import.
import { isMap, isSeq, parseDocument } from 'yaml';
import type { SiteConfig } from '../../content/model.ts';
import { intlLocale } from '../../core/locales.ts';
import type { Language } from '../blog/languages.ts';
import type { Findings } from '../findings.ts';
import type { SiteWriter } from './writer.ts';
import { YAML_STYLE } from './yaml-text.ts';

/** As the destination has them. */
interface SiteLocales {
  config?: SiteConfig;
  locale: string;
  locales: Map<string, string>;
}

export function languageName(code: string): string {
  const [tag = 'en'] = intlLocale(code);
  const name = new Intl.DisplayNames(intlLocale(code), { type: 'language' }).of(tag) ?? code;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The site's code for each of the blog's languages, by its slug. A blog with one is filed under the site's first. */
export function matchLocales(languages: Language[], own: string[]): Map<string, string> {
  const unused = own.filter((code) => languages.every(({ locale }) => locale !== code));
  const codeFor = (locale: string): string => {
    if (languages.length === 1) return own[0] ?? locale;
    const index = own.includes(locale) ? -1 : unused.findIndex((code) => code.split('-')[0] === locale.split('-')[0]);
    return (index < 0 ? undefined : unused.splice(index, 1)[0]) ?? locale;
  };
  return new Map(languages.map(({ slug, locale }) => [slug, codeFor(locale)]));
}

export function prefixOf(locale: string, destination: SiteLocales): string {
  return locale === destination.locale ? '' : `/${locale}`;
}

/** Adds to the owner's own `_site.yaml` the languages that it lacks, since their posts would not be built. */
export function addLocales({ config, locales, locale }: SiteLocales, writer: SiteWriter, findings: Findings): void {
  const missing = [...new Set(locales.values())].filter((code) => config?.locales.every((own) => own.code !== code));
  if (!config?.file || missing.length === 0) return;
  const document = parseDocument(writer.read(config.file) ?? '');
  const keys = document.has('site') ? ['site', 'locales'] : ['locales'];
  const listed = document.getIn(keys);
  if (!isSeq(listed) && !isMap(listed)) document.setIn(keys, document.createNode({ [locale]: {} }));
  for (const code of missing) {
    if (isSeq(listed)) listed.add(code);
    else document.setIn([...keys, code], { label: languageName(code) });
  }
  writer.amend(config.file, document.toString(YAML_STYLE));
  findings.notice(`The blog's other languages were added to \`locales\`: ${missing.join(', ')}.`, undefined, {
    file: config.file,
  });
}
