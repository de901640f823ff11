// The paths at which WordPress answered one post or page.
import { memoize } from '../../../core/memoize.ts';
import { decodePath } from '../../../core/urls.ts';
import { literal } from '../../patterns.ts';
import { addressOf, dayOf, type OldBlog, type OldEntry } from './old-blog.ts';

type Values = Record<string, string | undefined>;

const TAG = /%(\w+)%/g;
const TAG_PATTERNS = new Map([
  ['category', '.+?'],
  ['year', '\\d{4}'],
  ...['monthnum', 'day', 'hour', 'minute', 'second'].map((name) => [name, '\\d\\d?'] as const),
  ['post_id', '\\d+'],
]);

/** Stands for the category in a key. WordPress accepted any category in a permalink, so old links may have any. */
export const ANY_CATEGORY = '*';

/** `wrap` is given the pattern of each tag. */
export function structurePattern(structure: string, wrap = (pattern: string): string => pattern): string {
  const parts = structure.split(TAG);
  return parts.map((part, index) => (index % 2 ? wrap(TAG_PATTERNS.get(part) ?? '[^/]+') : literal(part))).join('');
}

const patternOf = memoize((structure: string) => ({
  names: structure.split(TAG).filter((_, index) => index % 2),
  pattern: new RegExp(`^${structurePattern(structure, (tag) => `(${tag})`)}$`),
}));

/** What each tag of the structure stood for in this address. */
function valuesOf(structure: string, address: string): Values | undefined {
  const { names, pattern } = patternOf(structure);
  const groups = pattern.exec(address);
  return groups ? Object.fromEntries(names.map((name, index) => [name, groups[index + 1]])) : undefined;
}

/** WordPress read `4` as well as `04`. */
export function withAndWithoutZero(number: string): string[] {
  return number.startsWith('0') ? [number, number.slice(1)] : [number];
}

function dateValues(day: string): Values[] {
  const [year, month = '', date = ''] = day.slice(0, 10).split('-');
  return withAndWithoutZero(month).flatMap((monthnum) =>
    withAndWithoutZero(date).map((day) => ({ year, monthnum, day })),
  );
}

/**
 * The permalink in its other forms: each old slug with each old date, under any category.
 * Without a structure that fits, only the slug is changed.
 */
export function otherAddresses(blog: OldBlog, old: OldEntry): string[] {
  const { entry, facts } = old;
  const { structure } = blog;
  const address = addressOf(blog, facts.link);
  if (address === undefined) return [];
  const oldSlugs = (facts.old_slugs ?? []).map(decodePath);
  // A page that became the front page still answered at its slug.
  if (address === '') return [decodePath(facts.slug ?? ''), ...oldSlugs].filter(Boolean).map((slug) => `/${slug}`);
  const values = structure && entry.kind === 'post' ? valuesOf(structure, address) : undefined;
  if (!structure || !values) return oldSlugs.map((slug) => address.replace(/[^/]+?(?=(?:\.html?)?$)/, () => slug));

  const days = [dayOf(old), ...(facts.old_dates ?? [])].filter((day) => day !== undefined);
  const addresses = new Set<string>();
  for (const date of [{}, ...days.flatMap(dateValues)]) {
    for (const postname of [values.postname, ...oldSlugs]) {
      const filled: Values = { ...values, ...date, postname, category: ANY_CATEGORY };
      addresses.add(structure.replace(TAG, (_, name) => filled[name] ?? ''));
    }
  }
  addresses.delete(address);
  return [...addresses];
}
