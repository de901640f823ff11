import { loadSite } from '../../src/content/load-site.ts';
import { memoryCache } from '../../src/core/cache/memory-cache.ts';
import { tempFolder } from '../support/folders.ts';

export const NOW = new Date('2026-06-15T12:00:00Z');
export const POST = 'content/blog/first/en.md';

/** Loads a site folder, or a new site of these files. `settings` are added to its `_site.yaml`. */
export async function load(files, { settings = '', ...options } = {}) {
  const config = { 'content/_site.yaml': `base_url: https://blog.example\n${settings}` };
  const root = typeof files === 'string' ? files : tempFolder({ ...config, ...files });
  const { site, problems } = await loadSite(root, { now: NOW, cache: memoryCache(), ...options });
  return { root, site, problems, entries: site?.entries, entry: site?.entries[0], config: site?.config };
}

export const markdown = (matter = '', body = 'Text.\n') => `---\n${matter}\n---\n${body}`;

/** A titled entry with these further lines of front matter, which begin on line 3. */
export const titled = (matter = '', body = undefined) => markdown(`title: Title\n${matter}`, body);

export const loadPost = (matter, options) => load({ [POST]: titled(matter) }, options);

export const shown = (problems) =>
  problems.map(({ severity, file, line, message, hint }) => `${severity} ${file}:${line} ${message} ${hint}`);
