import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from '../../src/pipeline/build.ts';
import { tempFolder } from './folders.ts';

export const NOW = new Date('2026-06-15T12:00:00Z');
export const tools = {
  sharp: async () => (await import('sharp')).default,
  pagefind: () => import('pagefind'),
  satteri: () => import('satteri'),
};

/** A site folder with a minimal `_site.yaml`, unless `files` has its own. */
export function makeSite(files = {}) {
  return tempFolder({ 'content/_site.yaml': 'site:\n  name: Test\n  base_url: https://blog.example\n', ...files });
}

/** Builds a site folder, or a new site of these files, in this process. `read` takes a name under `public/`. */
export async function buildSite(siteOrFiles, options = {}) {
  const site = typeof siteOrFiles === 'string' ? siteOrFiles : makeSite(siteOrFiles);
  const out = options.out ?? join(tempFolder(), 'build');
  const result = await build({ site, out, now: NOW, tools, ...options });
  return { ...result, site, out, read: (name) => readFileSync(join(out, 'public', name), 'utf8') };
}

/** A Markdown file. The front matter is written as JSON, which is YAML too. */
export function markdown(frontMatter, body = 'Some text.') {
  const lines = Object.entries(frontMatter).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('')}---\n\n${body}\n`;
}

/** The problems of a build, whether it fails or not. */
export function problemsOfBuild(files, options) {
  return buildSite(files, options).then(
    ({ problems }) => problems,
    (error) => error.problems ?? Promise.reject(error),
  );
}
