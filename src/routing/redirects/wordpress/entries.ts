import { decodePath } from '../../../core/urls.ts';
import { oldPath } from '../../address.ts';
import type { Answer, Origin } from '../../table.ts';
import { urlRecord } from '../urls.ts';
import { addKeys, type Derived, movedTo, queryAddresses } from './derived.ts';
import { addressOf, type OldBlog, type OldEntry } from './old-blog.ts';
import { otherAddresses } from './permalinks.ts';

export function entryKeys(addresses: (string | undefined)[]): string[] {
  return addresses.filter(Boolean).map((address) => `entry:${address}`);
}

function nameAddresses({ entry }: OldEntry, slugs: (string | undefined)[]): string[] {
  const parameter = entry.kind === 'post' ? 'name' : 'pagename';
  return slugs.flatMap((slug) => (slug ? queryAddresses(parameter, decodePath(slug)) : []));
}

/** Each path as it is, and in the entry's language. */
function withLanguage({ prefix }: OldEntry, addresses: (string | undefined)[]): string[] {
  const paths = prefix ? addresses.filter((address) => address?.startsWith('/')) : [];
  return entryKeys([...addresses, ...paths.map((path) => `${prefix}${path}`)]);
}

function originOf({ entry }: OldEntry): Origin {
  return { file: entry.file, line: entry.lines.wordpress };
}

function addCurrent(derived: Derived, blog: OldBlog, old: OldEntry, answer: Answer): void {
  const { entry, facts } = old;
  const origin = originOf(old);
  const address = addressOf(blog, facts.link);
  // `?pagename=` takes a nested page's whole path.
  const nested = entry.kind === 'post' ? undefined : (address ?? entry.path).replace(/^\/|\/$/g, '');
  addKeys(derived, withLanguage(old, [address, ...nameAddresses(old, [facts.slug, nested])]), answer, origin);
  // The translations of one post may share its link and its id.
  const list = (url: string): unknown => derived.urls.has(url) || derived.urls.set(url, urlRecord(answer, entry.file));
  if (address && facts.link) list(oldPath(facts.link, blog.basePath));
  if (facts.id === undefined) return;
  addKeys(derived, [`id:${facts.id}`, ...(old.prefix ? [`id:${old.prefix}/${facts.id}`] : [])], answer, origin);
  list(`${blog.home}/?p=${facts.id}`);
}

/** Posts and pages. Current addresses are added first, because in WordPress they won over another post's old slug. */
export function addEntries(derived: Derived, blog: OldBlog): void {
  const moves = blog.entries.map((old) => ({ old, answer: movedTo(blog, old.entry.path) }));
  for (const { old, answer } of moves) addCurrent(derived, blog, old, answer);
  for (const { old, answer } of moves) {
    const addresses = [...otherAddresses(blog, old), ...nameAddresses(old, old.facts.old_slugs ?? [])];
    addKeys(derived, withLanguage(old, addresses), answer, originOf(old));
  }
}
