import { setTimeout as sleep } from 'node:timers/promises';
import { BUILD_ID_PATH, type Manifest, NGINX_ID_HEADER } from '../../core/build.ts';
import { failure, messageOf, ProblemError } from '../../core/problems.ts';
import { connectionLost } from '../host/link.ts';
import type { Run } from '../run.ts';
import { type Answer, requestFromHost } from './request.ts';

const RETRY_FOR_MILLISECONDS = 10_000;

export function parseHealthUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw failure(
    '`health-url` must be an http or https address without a password.',
    'Give the site as the host itself reaches it, such as http://127.0.0.1:8080/.',
  );
}

/** Confirms that nginx serves this very build with its includes. It keeps asking while nginx reloads. */
export async function checkHealth(run: Run, healthUrl: string, manifest: Manifest): Promise<void> {
  const url = parseHealthUrl(healthUrl);
  // A host that was slow to test the includes will be as slow to load them.
  const deadline = Date.now() + RETRY_FOR_MILLISECONDS + 2 * (run.timings.switch ?? 0);
  for (let tries = 0; ; tries++) {
    const fault = await findFault(run, url, manifest).catch((error: unknown) => {
      if (error instanceof ProblemError) throw error;
      return `${url.origin} gave no answer (${messageOf(error)})`;
    });
    if (!fault) return;
    if (!run.host.link.isOpen()) throw connectionLost();
    if (Date.now() > deadline) {
      throw failure(
        `The health check failed: ${fault}. ${run.state.live ? `The previous release, ${run.state.live}, was restored.` : 'The release was taken back.'}`,
        "`health-url` is requested from the host. It must reach the server block whose root is this target's current/public, with no cache (open_file_cache) between.",
      );
    }
    await sleep(Math.min(50 * 2 ** tries, 500), undefined, { signal: run.options.signal });
  }
}

async function findFault(run: Run, page: URL, manifest: Manifest): Promise<string | undefined> {
  const ask = (url: URL): Promise<Answer> => requestFromHost(run.host, url, run.options.signal);
  const [idFaults, { status }] = await Promise.all([
    Promise.all(idUrls(page, manifest).map(async (url) => idFault(run, url, await ask(url), manifest))),
    ask(page),
  ]);
  if (idFaults.every(Boolean)) return idFaults[0];
  // A 404 at "/" is fine: a site under a base path has no page there.
  return status >= (page.pathname === '/' ? 500 : 400) ? `${page.href} answered ${status}` : undefined;
}

/** Where the build's id may be served: under the site's base path, or at the root if a proxy strips that path. */
function idUrls(page: URL, { baseUrl }: Manifest): URL[] {
  const basePath = URL.canParse(baseUrl) ? new URL(baseUrl).pathname.replace(/\/+$/, '') : '';
  return [...new Set([basePath, ''])].map((base) => new URL(`${page.origin}${base}${BUILD_ID_PATH}`));
}

function idFault(run: Run, url: URL, answer: Answer, { id, nginxId }: Manifest): string | undefined {
  if (answer.status !== 200) return `${url.href} answered ${answer.status}`;
  if (answer.body.trim() !== id) return `${url.origin} does not serve this release`;
  // If we do not reload nginx, it is expected to run the old includes.
  const isLoaded = !run.nginxCommand || answer.header(NGINX_ID_HEADER)?.trim() === nginxId;
  return isLoaded ? undefined : "nginx serves the new files, but has not loaded this release's includes";
}
