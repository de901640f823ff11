import { decodePath, encodePath } from '../../core/urls.ts';

/** Where the blog was. */
export interface OldSite {
  /** Without a final slash: `https://example.com/journal`. */
  home: string;
  /** Decoded, without a final slash: `/journal`, or empty. */
  basePath: string;
  hosts: ReadonlySet<string>;
  /** The names of its languages in addresses, if it had several. */
  languages: string[];
}

/** One name for a host, with or without `www`. */
export function hostOf(url: URL): string {
  return url.host.replace(/^www\./, '');
}

export function webUrl(text: string, base?: string): URL | undefined {
  const url = URL.parse(text, base);
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

export function pathOf(url: URL): string {
  return decodePath(url.pathname).replace(/\/{2,}/g, '/');
}

/** `links` are the permalinks of its posts, which may have another host than the blog's stated address. */
export function oldSiteAt(home: URL, links: string[]): OldSite {
  const urls = [home, ...links.flatMap((link) => webUrl(link) ?? [])];
  return {
    home: home.origin + home.pathname.replace(/\/+$/, ''),
    basePath: pathOf(home).replace(/\/$/, ''),
    hosts: new Set(urls.map(hostOf)),
    languages: [],
  };
}

/** The path from the blog's own root, or nothing for a URL outside the blog. */
export function blogPathOf(site: OldSite, url: URL | undefined): string | undefined {
  if (!url || !site.hosts.has(hostOf(url))) return undefined;
  const path = pathOf(url);
  return `${path}/`.startsWith(`${site.basePath}/`) ? path.slice(site.basePath.length) || '/' : undefined;
}

/** A URL of the blog without the language that it names, as `/de/…` or `?lang=de`. */
export function withoutLanguage(site: OldSite, url: URL): { url: URL; language?: string } {
  const [, folder = '', ...rest] = blogPathOf(site, url)?.split('/') ?? [];
  const [parameter, inPath] = [url.searchParams.get('lang'), folder].map((name) =>
    site.languages.find((slug) => slug === name?.toLowerCase()),
  );
  const plain = parameter || inPath ? new URL(url) : url;
  if (parameter) plain.searchParams.delete('lang');
  if (inPath) plain.pathname = encodePath(`${site.basePath}/${rest.join('/')}`);
  return { url: plain, language: parameter ?? inPath };
}

/** The blog path of a permalink, without its language; unless it is a plain one such as `/?p=7`. */
export function prettyPathOf(site: OldSite, link: string): string | undefined {
  const written = link ? webUrl(link, site.home) : undefined;
  const url = written && withoutLanguage(site, written).url;
  return url?.search ? undefined : blogPathOf(site, url);
}

/** A link as the redirect facts spell it: from the host's root, and decoded for people to read. */
export function factPathOf(site: OldSite, link: string): string | undefined {
  const url = link ? webUrl(link, site.home) : undefined;
  if (!url) return undefined;
  const path = pathOf(url);
  return (/[%?#\p{Cc}]/u.test(path) ? url.pathname : path) + url.search;
}
