import { termSlug } from '../../../content/terms.ts';
import type { WordpressTerm } from '../../../content/wordpress-facts.ts';
import { decodePath } from '../../../core/urls.ts';

export interface OldTerm extends WordpressTerm {
  /** The slugs of its parents and its own, decoded: `tech/code`. */
  path: string;
  /** The slug that the new site gives it. */
  newSlug: string;
}

export function oldTerms(terms: WordpressTerm[] = [], locale = ''): OldTerm[] {
  const parents = new Map(terms.map(({ slug, parent }) => [decodePath(slug), parent && decodePath(parent)]));
  return terms.map((term) => {
    const slug = decodePath(term.slug);
    const lineage = new Set([slug]);
    // The loop also visits the parents that it adds. A set holds each once, so a circle of parents ends it.
    for (const child of lineage) {
      const parent = parents.get(child);
      if (parent) lineage.add(parent);
    }
    return {
      ...term,
      slug,
      path: [...lineage].reverse().join('/'),
      newSlug: termSlug(term.names?.[locale] ?? term.name),
    };
  });
}
