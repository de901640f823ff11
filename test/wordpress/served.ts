import { onTestFinished } from 'vitest';
import { startNginx } from '../support/nginx.ts';
import { buildSite } from '../support/sites.ts';

/** Builds and serves a site. `answers` gives for each URL the live address to which it leads in one hop, or a status. */
export async function serve(site) {
  const build = await buildSite(site);
  const nginx = await startNginx({ build: build.out });
  onTestFinished(nginx.stop);
  async function answers(urls) {
    const found = {};
    for (const url of urls) {
      const { status, headers } = await nginx.get(url);
      const isOutside = /^https?:/.test(headers.location ?? '');
      const arrives = status === 301 && (isOutside || (await nginx.get(headers.location)).status === 200);
      found[url] = arrives ? decodeURIComponent(headers.location) : status;
    }
    return found;
  }
  return { ...build, nginx, answers };
}

export const all = (urls, answer) => Object.fromEntries(urls.map((url) => [url, answer]));
