import type { OutputFile } from '../../core/build.ts';
import { decodePath } from '../../core/urls.ts';
import type { Snapshot } from '../../pipeline/snapshot.ts';
import { contentTypeOf } from '../../routing/content-types.ts';
import { securityHeaders } from '../../routing/headers.ts';
import { matchRedirect } from '../../routing/match.ts';

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body?: Uint8Array | string;
}

export const HTML_TYPE = contentTypeOf('index.html');

const HIDDEN_PATH = /\/\.(?!well-known\/)/;

async function found(snapshot: Snapshot, path: string): Promise<[name: string, file: OutputFile] | undefined> {
  if (HIDDEN_PATH.test(path)) return undefined;
  for (const name of path.endsWith('/') ? [`${path}index.html`, `${path}index.xml`] : [path]) {
    const file = await snapshot.file(`public${name}`);
    if (file) return [name, file];
  }
  return undefined;
}

async function errorPage(snapshot: Snapshot, path: string, status: number): Promise<Answer> {
  const locale = snapshot.config.locales.find(({ prefix }) => prefix && path.startsWith(`${prefix}/`));
  const page = await snapshot.file(`public${locale?.prefix ?? ''}/404.html`);
  return { status, headers: { 'Content-Type': HTML_TYPE }, body: await page?.read() };
}

async function bareAnswer(snapshot: Snapshot, url: string, path: string): Promise<Answer> {
  const redirect = matchRedirect(snapshot.redirects, url);
  if (redirect?.location) return { status: redirect.status, headers: { Location: redirect.location } };
  if (redirect) return errorPage(snapshot, path, redirect.status);

  const [name, file] = (await found(snapshot, path)) ?? [];
  if (name && file) return { status: 200, headers: { 'Content-Type': contentTypeOf(name) }, body: await file.read() };
  if (!snapshot.index.paths.has(`${path}/`)) return errorPage(snapshot, path, 404);
  return { status: 301, headers: { Location: url.replace(/(?=\?|$)/, '/') } };
}

/** What nginx would answer for a request's URL, with the same security headers. */
export async function answer(snapshot: Snapshot, url: string): Promise<Answer> {
  const { config, index } = snapshot;
  const whole = decodePath(url.replace(/\?.*/s, ''));
  const base = decodePath(config.basePath);
  if (base && (url === '/' || whole === base)) return { status: 302, headers: { Location: `${config.basePath}/` } };
  const path = whole.startsWith(`${base}/`) ? whole.slice(base.length) : whole;
  const { headers, ...rest } = await bareAnswer(snapshot, url, path);
  return {
    ...rest,
    headers: { ...securityHeaders(config, { contactPage: index.contactPaths.includes(path) }), ...headers },
  };
}
