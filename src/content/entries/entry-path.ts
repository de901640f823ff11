import type { Place } from '../../core/problems.ts';
import { decodePath } from '../../core/urls.ts';
import type { EntryDate, Locale, Term } from '../model.ts';
import { type Outcome, refused } from '../outcome.ts';
import { pagePath, pathFault } from '../paths.ts';
import type { FrontMatter } from '../schema/front-matter.ts';
import { slugify, termSlug } from '../terms.ts';
import type { EntryName } from './entry-name.ts';

interface PathFacts {
  name: EntryName;
  matter: FrontMatter;
  locale: Locale;
  date?: EntryDate;
  categories: Term[];
  placeOf(key: string): Place;
}

const PLACEHOLDER = /:((?:i_|short_|output_)?[a-z]+)/g;

/** An entry's path: from `permalink`, else from `slug`, else from its name. */
export function entryPath(facts: PathFacts): Outcome<string> {
  const { name, matter, locale } = facts;
  // Hugo calls it `url`. Beside a slug, or when it leads elsewhere, that key is the owner's own.
  const url = matter.slug === undefined && typeof matter.url === 'string' && /^\/(?!\/)/.test(matter.url) && matter.url;
  const permalink = matter.permalink || url;
  const key = permalink ? (matter.permalink ? 'permalink' : 'url') : 'slug';
  const written = decodePath(permalink || matter.slug || '');

  let path: string;
  if (permalink) path = fromPermalink(written, facts);
  else if (matter.slug === undefined || (name.kind === 'post' && /^\/*$/.test(written))) path = fromName(facts);
  else path = fromSlug(written.replace(/\s+/g, '-'), name, locale);

  const fault = pathFault(written) ?? pathFault(path) ?? (permalink ? unfilledPlaceholder(path) : undefined);
  if (!fault) return { value: path, problems: [] };
  const message = written
    ? `\`${key}\` is ${JSON.stringify(written.slice(0, 100))}, which ${fault}.`
    : `The path ${fault}.`;
  return refused(facts.placeOf(key), message, `Write a plain path, such as ${key}: notes/first-post`);
}

function fromSlug(slug: string, { kind }: EntryName, locale: Locale): string {
  const isBare = slug.split('/').filter(Boolean).length === 1;
  return pagePath(kind === 'post' && isBare ? locale.routes.blog_list : locale.prefix, slug);
}

function fromName({ name: { kind, name, parents, inBlog, ownsFolder }, locale }: PathFacts): string {
  const { routes, prefix } = locale;
  if (kind === 'post') return pagePath(routes.blog_list, nameSlug(name || 'index'));
  if (inBlog) return name ? routes.blog_category.replace('{category}', termSlug(name)) : routes.blog_list;
  const slug = [...parents, name].filter(Boolean).map(nameSlug).join('/');
  if (slug === 'home' && ownsFolder) return routes.home;
  return slug === 'contact' || slug === 'projects' ? routes[slug] : pagePath(prefix, slug);
}

function nameSlug(name: string): string {
  return /^[a-z0-9_-]+$/.test(name)
    ? name
    : slugify(name.replace(/\+/g, '-plus-').replace(/#/g, '-sharp-')) || termSlug(name);
}

/** Fills in Jekyll's placeholders, and adds the language's prefix unless it is there. */
function fromPermalink(permalink: string, { name, matter, locale, date, categories }: PathFacts): string {
  const slug = matter.slug || nameSlug(name.name);
  const values = new Map(
    Object.entries({
      ...(date && datePlaceholders(date)),
      slug,
      title: slug,
      name: nameSlug(name.name),
      categories: categories.map((term) => term.slug).join('/'),
      output_ext: '.html',
    }),
  );
  const path = pagePath(permalink.replace(PLACEHOLDER, (whole, key: string) => values.get(key) ?? whole));
  return path.startsWith(`${locale.prefix}/`) ? path : pagePath(locale.prefix, path);
}

function datePlaceholders(date: EntryDate): Record<string, string> {
  const [year = '', month = '', day = ''] = date.day.split('-');
  return { year, month, day, short_year: year.slice(2), i_month: String(Number(month)), i_day: String(Number(day)) };
}

function unfilledPlaceholder(path: string): string | undefined {
  const [, placeholder] = /\/(:[a-z_]+)/.exec(path) ?? [];
  return placeholder && `has no value for ${placeholder}`;
}
