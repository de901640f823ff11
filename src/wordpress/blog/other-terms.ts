// What WordPress knew about terms, and the new site has no place for.
import type { Findings } from '../findings.ts';
import type { Blog } from './blog.ts';
import type { Summary } from './survey.ts';
import { wordpressSlug } from './terms.ts';

const IMPORTED = new Set(['category', 'post_tag']);
const FORMAT = 'post_format';

/** The archives of post formats and custom taxonomies, where WordPress put them unless told otherwise. */
export function otherArchives(entries: Summary[]): string[] {
  const paths = entries
    .flatMap(({ visibility, terms }) => (visibility === 'published' ? terms : []))
    .filter(({ taxonomy }) => !IMPORTED.has(taxonomy))
    .map(({ taxonomy, slug, name }) =>
      taxonomy === FORMAT
        ? `/type/${slug.replace('post-format-', '')}/`
        : `/${taxonomy}/${slug || wordpressSlug(name)}/`,
    );
  return [...new Set(paths)].sort();
}

export function reportLostTerms({ entries, categories, tags }: Blog, findings: Findings): void {
  const terms = entries.flatMap((entry) => entry.terms).filter(({ taxonomy }) => !IMPORTED.has(taxonomy));
  for (const taxonomy of new Set(terms.map((term) => term.taxonomy))) {
    const names = new Set(terms.filter((term) => term.taxonomy === taxonomy).map(({ name }) => name));
    findings.skip(taxonomy === FORMAT ? 'post formats' : `terms of taxonomy ${taxonomy}`, names.size);
    if (taxonomy === FORMAT) continue;
    const hint = 'To keep its terms, make them tags in WordPress and export again.';
    findings.warn(`The taxonomy "${taxonomy}" was not imported, and its archives lead to the blog.`, hint);
  }
  const described = [...categories.values(), ...tags.values()].filter(({ hasDescription }) => hasDescription);
  findings.skip('descriptions of categories and tags', described.length);
}
