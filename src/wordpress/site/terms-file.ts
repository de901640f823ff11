// `_terms.yaml`: the parents and descriptions of categories and tags.
import { termSlug } from '../../content/terms.ts';
import { memoize } from '../../core/memoize.ts';
import type { Blog } from '../blog/blog.ts';
import { lineageOf } from '../blog/terms.ts';
import type { ImportJob } from '../entry-context.ts';
import type { ChannelTerm } from '../export/channel.ts';
import { plainText } from '../export/plain-text.ts';
import { nameIn } from '../plugins/qtranslate.ts';
import { yamlText } from './yaml-text.ts';

const TERMS_FILE = 'content/_terms.yaml';

/** The old slugs of categories that share a name, and so a list, but not a parent. */
const namesakesOf = memoize((categories: Blog['categories']): Set<string> => {
  const parents = new Map<string, Set<string>>();
  for (const { name, parent = '' } of categories.values()) {
    const its = termSlug(categories.get(parent)?.name ?? '');
    parents.set(termSlug(name), (parents.get(termSlug(name)) ?? new Set()).add(its));
  }
  const isShared = ({ name }: ChannelTerm): boolean => (parents.get(termSlug(name))?.size ?? 0) > 1;
  return new Set([...categories.values()].filter(isShared).map(({ slug }) => slug));
});

/** The names of the categories above this one that `_terms.yaml` cannot give it, and which a post must name itself. */
export function unstatedParents({ categories }: Blog, slug: string, language: string): string[] {
  return lineageOf(categories, slug)
    .filter((term) => namesakesOf(categories).has(term.slug))
    .flatMap(({ parent = '' }) => categories.get(parent) ?? [])
    .map(({ name }) => nameIn(name, language));
}

function settingsOf({ blog, destination }: ImportJob, terms: Blog['categories']): object | undefined {
  const spoken = new Map<string, Set<string>>();
  for (const { terms: own, language = '' } of blog.entries) {
    for (const { slug } of own.flatMap((term) => lineageOf(terms, term.slug))) {
      spoken.set(slug, (spoken.get(slug) ?? new Set()).add(language));
    }
  }
  const found = new Map<string, { name: string; parent?: string; texts: Map<string, string> }>();
  for (const term of terms.values()) {
    for (const [language, code] of destination.locales) {
      if (spoken.get(term.slug)?.has(language) === false) continue;
      const name = nameIn(term.name, language);
      const [, above, ...higher] = lineageOf(terms, term.slug);
      // A child that has its parent's name is among the namesakes, and a circle of parents has no top.
      const isStated = above && !namesakesOf(terms).has(term.slug) && (higher.at(-1) ?? above).parent !== term.slug;
      const own = found.get(termSlug(name)) ?? {
        name,
        texts: new Map(),
        parent: isStated ? nameIn(above.name, language) : undefined,
      };
      const description = plainText(nameIn(term.description ?? '', language));
      if (description && !own.texts.has(code)) own.texts.set(code, description);
      found.set(termSlug(name), own);
    }
  }
  const settings = [...found.values()]
    .filter(({ name, parent, texts }) => name && (parent || texts.size > 0))
    .map(({ name, parent, texts }) => {
      const isByLanguage = destination.locales.size > 1 && texts.size > 0;
      return [name, { parent, description: isByLanguage ? Object.fromEntries(texts) : [...texts.values()][0] }];
    });
  return settings.length > 0 ? Object.fromEntries(settings) : undefined;
}

export function writeTermsFile(job: ImportJob): void {
  const { blog, destination, writer, findings } = job;
  const [categories, tags] = [settingsOf(job, blog.categories), settingsOf(job, blog.tags)];
  const file = destination.files.find((name) => /^content\/_terms\.ya?ml$/i.test(name)) ?? TERMS_FILE;
  if ((categories || tags) && writer.write(file, yamlText({ categories, tags })) === 'kept') {
    findings.notice('Edited or deleted since the last import, and left so.', undefined, { file });
  }
  const names = new Set([...namesakesOf(blog.categories)].map((slug) => `"${blog.categories.get(slug)?.name}"`));
  if (names.size > 0 && blog.languages.length === 1) {
    const message = `Categories of one name under different parents now share a list: ${[...names].join(', ')}.`;
    findings.notice(message, 'To keep them apart, rename one in its posts.');
  }
}
