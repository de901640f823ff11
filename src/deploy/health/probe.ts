// One round of the health check's requests. They all leave together.
import { isIP } from 'node:net';
import { BUILD_ID_PATH, type Manifest, NGINX_ID_HEADER } from '../../core/build.ts';
import { messageOf, ProblemError } from '../../core/problems.ts';
import { basePathOf } from '../../core/urls.ts';
import { NO_UPSTREAM_HEADER } from '../../routing/nginx/contact.ts';
import type { Run } from '../run.ts';
import { sampleRedirects } from './redirect-sample.ts';
import { type Answer, requestFromHost } from './request.ts';

export interface Findings {
  /** Why the release is not served as it should be. */
  fault?: string;
  /** Whether the server block that answered has this release's files. */
  isThisSite?: boolean;
  /** Whether the fault is only that nginx runs other includes. */
  hasOldIncludes?: boolean;
  /** Whether the page or the base path was served without the new includes, as by old workers after a reload. */
  hasOldAnswer?: boolean;
  /** Those of the sample of redirects that got a 404. */
  notFound?: string[];
  lacksContactUpstream?: boolean;
}

/** Asks under each name that the site may have on the host, until one leads to this release. */
export async function probe(run: Run, page: URL, manifest: Manifest): Promise<Findings> {
  let first: Findings | undefined;
  for (const name of hostNames(page, manifest)) {
    const findings = await probeAs(run, page, name, manifest).catch((error: unknown): Findings => {
      if (error instanceof ProblemError) throw error;
      return { fault: `${page.origin} gave no answer (${messageOf(error)})` };
    });
    if (findings.isThisSite) return findings;
    first ??= findings;
  }
  return first ?? {};
}

/** Visitors send the site's name, so that comes first, unless `health-url` has a name of its own. */
export function hostNames({ host, hostname }: URL, { baseUrl }: Manifest): Set<string> {
  const site = URL.parse(baseUrl)?.host || host;
  const isNameless = hostname === 'localhost' || hostname.startsWith('[') || isIP(hostname) !== 0;
  return new Set(isNameless ? [site, host] : [host, site]);
}

async function probeAs(run: Run, page: URL, name: string, manifest: Manifest): Promise<Findings> {
  const at = (path: string): URL => new URL(page.origin + path);
  const ask = (url: URL): Promise<Answer> => requestFromHost(run.host, url, run.options.signal, name);
  const basePath = basePathOf(manifest.baseUrl);
  const sample = sampleRedirects(manifest);
  const [id, idAtRoot, answer, redirects] = await Promise.all([
    ask(at(basePath + BUILD_ID_PATH)),
    // A proxy may take the base path off.
    basePath ? ask(at(BUILD_ID_PATH)) : undefined,
    ask(page),
    // The host may close the connection on some paths, on purpose.
    Promise.all(sample.map((path) => ask(at(basePath + path)).catch(() => undefined))),
  ]);
  const ours = [id, idAtRoot].find((answer) => answer?.status === 200 && answer.body.trim() === manifest.id);
  if (!ours) {
    const wrong = `${at(basePath + BUILD_ID_PATH).href} answered ${id.status}`;
    return { fault: id.status === 200 ? `${page.origin} does not serve this release` : wrong };
  }
  const { status } = answer;
  const [includes, pageIncludes] = [ours, answer].map((one) => one.header(NGINX_ID_HEADER)?.trim());
  const isLoaded = includes === manifest.nginxId;
  // If we do not reload nginx, it is expected to run the old includes.
  if (run.nginxCommand && !isLoaded) {
    const fault = "nginx serves the new files, but has not loaded this release's includes";
    return { isThisSite: true, hasOldIncludes: true, fault };
  }
  return {
    isThisSite: true,
    hasOldAnswer: isLoaded && (pageIncludes !== includes || ours !== id),
    // A 404 at "/" is fine: a site under a base path has no page there.
    fault: status >= (page.pathname === '/' ? 500 : 400) ? `${page.href} answered ${status}` : undefined,
    // Any other answer, such as a 403, is the owner's choice.
    notFound: isLoaded && ours === id ? sample.filter((_path, index) => redirects[index]?.status === 404) : [],
    lacksContactUpstream: isLoaded && ours.header(NO_UPSTREAM_HEADER) !== undefined,
  };
}
