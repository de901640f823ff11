import { buildSite } from '../support/sites.ts';

const TEMPLATES = ['blog/post', 'blog/list', 'blog/scheduled'].concat(
  ['home', 'default', 'about', 'contact', 'projects', 'section', 'search', 'error'].map((name) => `page/${name}`),
);

/** Builds with layouts that print `page` as JSON, so that tests see what any theme would. */
export async function buildViews(files, options) {
  const layouts = Object.fromEntries(TEMPLATES.map((name) => [`layouts/${name}.liquid`, '{{ page | json | raw }}']));
  const built = await buildSite({ ...layouts, ...files }, options);
  const page = (path) => JSON.parse(built.read(path.endsWith('/') ? `${path}index.html` : path));
  return { ...built, page, has: (path) => path in built.manifest.urls };
}

export const titles = (links) => links.map(({ title }) => title);
export const config = (yaml) => ({ 'content/_site.yaml': `name: Test\nbase_url: https://blog.example\n${yaml}\n` });
