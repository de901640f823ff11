import { join } from 'node:path';
import { stringify } from 'yaml';
import { toEntryDate } from '../../content/dates.ts';
import { loadSite } from '../../content/load-site.ts';
import { slugify } from '../../content/terms.ts';
import { memoryCache } from '../../core/cache/memory-cache.ts';
import { failure, ProblemError } from '../../core/problems.ts';
import { createFile } from './create-file.ts';

export interface PostSettings {
  title: string;
  draft: boolean;
  now: Date;
}

/** Leaves room in a file name for letters of four bytes. */
const MAX_SLUG_LETTERS = 60;

function slugOf(title: string, day: string): string {
  const letters = [...slugify(title.normalize('NFC').replaceAll('_', ' '))];
  return slugify(letters.slice(0, MAX_SLUG_LETTERS).join('')) || `post-${day}`;
}

/** Starts a post in the site's default language, and gives its file. */
export async function newPost(root: string, { title, draft, now }: PostSettings): Promise<string> {
  const { site, problems } = await loadSite(root, { now, cache: memoryCache() });
  if (!site) throw new ProblemError(problems);
  const date = toEntryDate(now.getTime(), site.config.timezone);
  const slug = slugOf(title, date.day);
  const file = `content/blog/${slug}/index.md`;
  const path = `${site.config.locales[0].routes.blog_list}${slug}/`;
  const head = stringify({ title, date: date.iso, tags: [], draft: draft || undefined }, { lineWidth: 0 });

  const rival = site.entries.find((entry) => entry.path === path);
  if (rival || !createFile(join(root, file), `---\n${head}---\n\n`)) {
    const hint = 'Edit that one, or choose another title.';
    throw failure(`There is already a post at ${path}.`, hint, { file: rival?.file ?? file });
  }
  return file;
}
