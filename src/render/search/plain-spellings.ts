/** Pagefind ignores accents, but to Unicode these are letters of their own. */
const PLAIN: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
};
const SPECIAL = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** The words of `text` that have such a letter, as typed on a keyboard without it: `lodzi` for "Łodzi". */
export function plainSpellings(text: string): string {
  const lowerCase = text.toLowerCase();
  if (lowerCase.search(SPECIAL) < 0) return '';
  const words = [...new Set(lowerCase.match(/[\p{L}\p{M}]+/gu))].filter((word) => word.search(SPECIAL) >= 0);
  const spelt = words.join(' ').replace(SPECIAL, (letter) => PLAIN[letter] ?? letter);
  return spelt.normalize('NFD').replace(/\p{M}/gu, '');
}
