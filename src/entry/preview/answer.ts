import type { Snapshot } from '../../pipeline/snapshot.ts';
import { contentTypeOf } from '../../routing/content-types.ts';
import { headersFor } from '../../routing/headers.ts';
import { matchUrl } from '../../routing/match.ts';

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body?: Uint8Array | string;
}

export const HTML_TYPE = contentTypeOf('index.html');

/** A site that is being edited, or a finished build. */
export type Served = Pick<Snapshot, 'routingFor' | 'file'>;

/** What nginx would answer for a request's URL, with the same security headers. */
export async function answer(site: Served, url: string): Promise<Answer> {
  const routing = await site.routingFor(url);
  const { basePath } = routing.table;
  // Unlike nginx, the preview leads from its bare address to the site.
  if (basePath && url === '/') return { status: 302, headers: { Location: `${basePath}/` } };
  const { status, location, file } = matchUrl(routing.table, url);
  const headers = headersFor(routing.headers, file);
  if (location) return { status, headers: { ...headers, Location: location } };
  const body = file && (await (await site.file(`public${file}`))?.read());
  return { status, headers: { ...headers, 'Content-Type': file ? contentTypeOf(file) : HTML_TYPE }, body };
}
