import type { UrlRecord } from '../../core/build.ts';
import type { Source } from '../address.ts';
import type { Answer, RedirectTable } from '../table.ts';

export function manifestKey({ path, parameters, isPrefix }: Source): string {
  if (isPrefix) return `${path}*`;
  const pairs = parameters.map(({ name, value }) => (value === undefined ? name : `${name}=${value}`));
  return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path;
}

export function urlRecord({ location }: Answer, source: string | undefined): UrlRecord {
  return location === undefined
    ? { kind: 'gone', source }
    : { kind: 'redirect', source, to: location.replace('$1', '*') };
}

/** For the manifest: each declared redirect, and the main addresses of each WordPress fact. */
export function redirectUrls(table: RedirectTable): Record<string, UrlRecord> {
  return Object.fromEntries(table.urls);
}
