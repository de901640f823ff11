import { posix } from 'node:path';
import type { Blog } from '../blog/blog.ts';
import { commonest } from '../blog/commonest.ts';
import { hostOf, pathOf, webUrl } from '../blog/old-site.ts';
import type { Summary } from '../blog/survey.ts';
import { metaOf } from '../export/item.ts';

/** The addresses under which the uploads folder was served. */
export interface UploadRoots {
  /** The usual one, as a path on the blog's own host: `/wp-content/uploads/`. */
  path: string;
  /** Each as a host and a path, longest first. */
  prefixes: string[];
}

/** The uploads folder of one blog, of a blog in a network, or else whatever is above the year and month. */
const NAME_IN_FOLDER = [/\/uploads\/(?:sites\/\d+\/)?(.+)$/s, /\/files\/(.+)$/s, /\/(\d{4}\/\d\d\/[^/]+)$/];
const IMAGE_PROXY = /^i\d\.wp\.com\//;

const addressOf = (url: URL): string => (hostOf(url) + pathOf(url)).replace(IMAGE_PROXY, '').replace(/^www\./, '');

/** An attachment's name in the uploads folder: `2008/05/lantern.jpg`. */
export function attachmentName(attachment: Summary, home: string): string | undefined {
  const url = webUrl(attachment.attachmentUrl || attachment.guid, home);
  const path = url && url.pathname !== '/' ? pathOf(url) : '';
  const stated = metaOf(attachment, '_wp_attached_file')?.normalize('NFC') ?? '';
  // Old versions stated the server's whole path.
  const isRelative = stated !== '' && !/^\/|^\w+:|\\|(?:^|\/)\.\.\//.test(stated);
  if (isRelative && (!path || path.endsWith(`/${stated}`) || /[+%#?]/.test(stated))) return stated;
  return NAME_IN_FOLDER.map((pattern) => pattern.exec(path)?.[1]).find(Boolean) ?? (posix.basename(path) || undefined);
}

function prefixOf(link: string, name: string, home: string): string | undefined {
  const url = link ? webUrl(link, home) : undefined;
  const folder = url ? `${posix.dirname(addressOf(url))}/` : '';
  const inner = name.slice(0, name.lastIndexOf('/') + 1);
  return url?.search === '' && folder.endsWith(`/${inner}`) ? folder.slice(0, folder.length - inner.length) : undefined;
}

export function uploadRootsOf({ items, site, channel }: Blog): UploadRoots {
  const attachments = items.filter(({ type }) => type === 'attachment');
  const prefixesBy = (field: 'attachmentUrl' | 'guid'): string[] =>
    attachments.flatMap((item) => prefixOf(item[field], attachmentName(item, site.home) ?? '', site.home) ?? []);
  const split = (prefix: string): [string, string] => [
    prefix.slice(0, prefix.indexOf('/')),
    prefix.slice(prefix.indexOf('/')),
  ];
  const stated = prefixesBy('attachmentUrl');
  const installation = webUrl(channel.siteUrl);
  const isInside =
    installation && site.hosts.has(hostOf(installation)) && pathOf(installation).startsWith(site.basePath);
  const usual = `${isInside ? pathOf(installation).replace(/\/$/, '') : site.basePath}/wp-content/uploads/`;
  const path = commonest(stated.map(split).flatMap(([host, folder]) => (site.hosts.has(host) ? folder : []))) ?? usual;
  const own = [...site.hosts].flatMap((host) => [
    host + path,
    host + usual,
    ...(host.endsWith('.wordpress.com') ? [`${host.replace('.', '.files.')}/`] : []),
  ]);
  // A GUID keeps the address from before a move, and so do old posts. Some are no file's address at all.
  const former = prefixesBy('guid').filter((prefix) => /\/(?:uploads|files)\/|\.files\./.test(prefix));
  return { path, prefixes: [...new Set([...stated, ...own, ...former])].sort((a, b) => b.length - a.length) };
}

/** The name in the uploads folder to which a URL leads, if it does. */
export function nameInUploads(roots: UploadRoots, url: URL): string | undefined {
  const address = addressOf(url);
  const prefix = roots.prefixes.find((candidate) => address.startsWith(candidate));
  return prefix && /\.\w{1,8}$/.test(address) ? address.slice(prefix.length) : undefined;
}
