import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startNginx } from '../../support/nginx.ts';

/** nginx in front of a build folder, until the test ends. */
export async function serveBuild(build) {
  const nginx = await startNginx({ build });
  onTestFinished(nginx.stop);
  return nginx;
}

/** Each URL of a released build's manifest, ready to be requested. A prefix rule gives one URL that it matches. */
export function urlsOf(build) {
  const { urls } = JSON.parse(readFileSync(join(build, 'manifest.json'), 'utf8'));
  return Object.keys(urls).map((url) => url.replace(/\*$/, 'anything/').replace(/[^!-~]+/g, encodeURI));
}

/** By URL, what a visitor gets: `301 /new/`, `200 text/html The title` or `410`. */
export async function answersOf(nginx, urls) {
  const answers = {};
  for (const url of urls) {
    const { status, headers, body } = await nginx.get(url);
    const type = headers['content-type']?.split(';')[0];
    const title = type === 'text/html' && /<title>(.*?)<\/title>/s.exec(body)?.[1];
    answers[url] = [status, ...(status === 200 ? [type, title] : [headers.location])].filter(Boolean).join(' ');
  }
  return answers;
}
