import { intlLocale } from '../../core/locales.ts';
import type { Blog } from '../blog/blog.ts';
import { commonest } from '../blog/commonest.ts';
import type { ImportOptions } from '../types.ts';
import { yamlText } from './yaml-text.ts';

export const CONFIG_FILE = 'content/_site.yaml';

/** Origins by directive. */
export type Sources = Map<string, Set<string>>;

function languageName(code: string): string {
  const [tag = 'en'] = intlLocale(code);
  const name = new Intl.DisplayNames(intlLocale(code), { type: 'language' }).of(tag) ?? code;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function siteConfigText(blog: Blog, sources: Sources, options: ImportOptions): string {
  const login = commonest(
    blog.entries.filter(({ visibility }) => visibility === 'published').map(({ author }) => author),
  );
  const author = blog.authors.get(login ?? '');
  const security = [...sources].sort().map(([directive, origins]) => [directive, [...origins].sort()]);
  return yamlText({
    site: {
      name: blog.channel.title || undefined,
      description: blog.channel.description || undefined,
      base_url: options.baseUrl ?? blog.site.home,
      timezone: blog.timezone,
      locales: { [blog.locale]: { label: languageName(blog.locale) } },
      author: author && { name: author.name },
      posts_per_page: options.postsPerPage,
      security: security.length > 0 ? Object.fromEntries(security) : undefined,
    },
  });
}
