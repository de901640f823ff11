// Chooses which problems a report shows, so that thousands of one kind do not bury the few that matter.
import type { Problem } from '../../core/problems.ts';
import { groupByKind, type Kind } from './problem-kinds.ts';
import { count } from './text.ts';

/** So few are all shown. */
export const FEW_PROBLEMS = 20;
/** Leaves room, within 150 lines, for the rest of a build's output. */
const MOST_LINES = 120;
/** Beyond its message and hint, a kind may take a code frame, its count and a blank line. */
const LINES_AROUND = 4;

export interface Digest {
  kinds: { shown: Kind; total: number }[];
  /** What was left out, and how to see it. Empty if nothing was. */
  footer: string[];
}

const linesIn = (text = ''): number => (text ? text.split('\n').length : 0);

function linesOf(shown: Kind): number {
  return shown.reduce((sum, { message }) => sum + linesIn(message), LINES_AROUND + linesIn(shown[0].hint));
}

const firstOf = ([first, ...rest]: Kind, places: number): Kind => [first, ...rest.slice(0, places - 1)];

interface DigestOptions {
  verbose?: boolean;
  /** Of one kind. */
  mostPlaces: number;
  /** Finishes the sentence "To see them all, …". */
  howToSeeAll: string;
}

export function digestOf(problems: Problem[], { verbose, mostPlaces, howToSeeAll }: DigestOptions): Digest {
  const all = groupByKind(problems);
  if (verbose || problems.length <= FEW_PROBLEMS) {
    return { kinds: all.map((shown) => ({ shown, total: shown.length })), footer: [] };
  }
  const fits = (places: number): boolean =>
    all.reduce((sum, kind) => sum + linesOf(firstOf(kind, places)), 0) <= MOST_LINES;
  const places = [mostPlaces, 3, 2].find(fits) ?? 1;
  let room = MOST_LINES;
  const kinds = all.flatMap((kind, at) => {
    const shown = firstOf(kind, places);
    room -= linesOf(shown);
    return room >= 0 || at === 0 ? [{ shown, total: kind.length }] : [];
  });
  const hidden = problems.length - kinds.reduce((sum, { shown }) => sum + shown.length, 0);
  const others = all.length > kinds.length ? `, among them ${count(all.length - kinds.length, 'other kind')}` : '';
  return { kinds, footer: hidden > 0 ? [`Not shown: ${hidden}${others}. To see them all, ${howToSeeAll}.`] : [] };
}

/** The line that ends a kind of which some are left out. */
export function describeRest({ shown, total }: Digest['kinds'][number]): string[] {
  return total > shown.length ? [`And ${total - shown.length} more of this kind, ${total} in all.`] : [];
}
