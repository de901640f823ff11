import { distance } from 'fastest-levenshtein';

/** `Base-URL`, `baseUrl` and `base_url` are one key. */
export function looseKey(key: string): string {
  return key.toLowerCase().replace(/[\s_\-\u200b-\u200f\ufeff]/g, '');
}

/** The known word that `word` is most likely a slip for. */
export function suggest(word: string, known: readonly string[]): string | undefined {
  const typed = looseKey(word);
  const scored = known.map((candidate) => ({ candidate, slips: countSlips(typed, looseKey(candidate)) }));
  const near = scored.filter(({ candidate, slips }) => slips <= (candidate.length < 8 ? 1 : 2));
  return near.sort((a, b) => a.slips - b.slips)[0]?.candidate;
}

/** A sentence with a leading space, to end a message with, or nothing when no word is near. */
export function didYouMean(word: string, known: readonly string[]): string {
  const meant = suggest(word, known);
  return meant ? ` Did you mean ${meant}?` : '';
}

/** Two swapped letters are one slip. */
function countSlips(a: string, b: string): number {
  const edits = distance(a, b);
  const letters = (word: string): string => [...word].sort().join('');
  return edits === 2 && letters(a) === letters(b) ? 1 : edits;
}
