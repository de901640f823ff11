import { closest, distance } from 'fastest-levenshtein';

/** A sentence with a leading space, or nothing when no name is near. */
export function didYouMean(typed: string, names: string[]): string {
  const nearest = closest(typed, names);
  return nearest && distance(typed, nearest) <= 2 ? ` Did you mean ${nearest}?` : '';
}
