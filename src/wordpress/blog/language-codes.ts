/** Languages whose region changes the spelling or the script. */
const REGIONAL = /^(?:pt-BR|zh-(?:CN|TW|HK))$/;
/** What plugins call some languages. */
const OTHER_NAMES = new Map(
  Object.entries({ pb: 'pt-BR', ua: 'uk', cz: 'cs', dk: 'da', tw: 'zh-TW', 'zh-hans': 'zh-CN', 'zh-hant': 'zh-TW' }),
);
/** A folder of an address with any other name is no sign of a language: `/go/`, `/to/`, `/my/`. */
const COMMON =
  /^(?:ar|bg|ca|cs|cy|da|de|el|en|es|et|eu|fa|fi|fr|ga|gl|he|hi|hr|hu|id|is|it|ja|ko|lt|lv|mk|ms|nb|nl|nn|no|pl|pt|ro|ru|sk|sl|sq|sr|sv|th|tr|uk|vi|zh)(?:-(?:[a-z]{2}|han[st]))?$/;

export const isCommonLanguage = (name: string): boolean => COMMON.test(name);

/** The site's code for a language, as WordPress or a plugin writes it. `isTaken` asks for the region to be kept. */
export function localeOf(language: string, isTaken: (code: string) => boolean = () => false): string {
  const written = OTHER_NAMES.get(language) ?? language.replace(/_/g, '-');
  const [, code = 'en', region] = /^([a-z]{2,3})(?:-([a-z]{2}))?\b/i.exec(written) ?? [];
  const short = code.toLowerCase();
  const full = region ? `${short}-${region.toUpperCase()}` : short;
  return REGIONAL.test(full) || isTaken(short) ? full : short;
}
