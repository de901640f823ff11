import { type EventEmitter, once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { contentTypeOf } from '../../routing/content-types.ts';
import { securityHeaders } from '../../routing/headers.ts';
import { type Answer, HTML_TYPE } from './answer.ts';
import type { LiveSite } from './live-site.ts';
import { CLIENT_SCRIPT, CLIENT_STYLE, PREVIEW_PATH } from './toolbar.ts';

/** Short, so that a tab that has gone to the background soon frees its connection. */
const LONGEST_WAIT = 5000;

export interface Controls {
  site: LiveSite;
  /** Emits `change` after each change of the site. */
  changes: EventEmitter;
}

async function waitForChange({ site, changes }: Controls, known: string | null): Promise<Answer> {
  if (known === String(site.version)) {
    await once(changes, 'change', { signal: AbortSignal.timeout(LONGEST_WAIT) }).catch(() => undefined);
  }
  return { status: 200, headers: { 'Content-Type': 'text/plain' }, body: String(site.version) };
}

async function toggle({ site, changes }: Controls, request: IncomingMessage): Promise<Answer> {
  // Another site's page must not switch the drafts on.
  const isOurs = [undefined, 'same-origin'].includes(request.headers['sec-fetch-site']);
  if (request.method !== 'POST' || !isOurs) return { status: 403, headers: {} };
  const form = new URLSearchParams(await text(request));
  const given = ['drafts', 'future'].filter((name) => form.has(name));
  site.change(Object.fromEntries(given.map((name) => [name, form.get(name) === 'true'])));
  changes.emit('change');
  const back = new URL(form.get('back') ?? '/', 'http://preview');
  return { status: 303, headers: { Location: back.pathname.replace(/^\/+/, '/') + back.search } };
}

async function styleGuide({ site }: Controls): Promise<Answer | undefined> {
  const { snapshot } = await site.state();
  const page = await snapshot?.styleGuide();
  if (!snapshot || !page) return undefined;
  const headers = { ...securityHeaders(snapshot.config, { contactPage: false }), 'Content-Type': HTML_TYPE };
  return { status: 200, headers, body: await page.read() };
}

/** Answers the preview's own URLs, and no others. */
export async function answerControl(controls: Controls, request: IncomingMessage): Promise<Answer | undefined> {
  if (!request.url?.startsWith(PREVIEW_PATH)) return undefined;
  const { pathname, searchParams } = new URL(request.url, 'http://preview');
  const name = pathname.slice(PREVIEW_PATH.length);
  const asset = (body: string): Answer => ({ status: 200, headers: { 'Content-Type': contentTypeOf(name) }, body });
  if (name === 'client.js') return asset(CLIENT_SCRIPT);
  if (name === 'client.css') return asset(CLIENT_STYLE);
  if (name === 'wait') return waitForChange(controls, searchParams.get('version'));
  if (name === 'toggle') return toggle(controls, request);
  return name === 'styleguide/' ? styleGuide(controls) : undefined;
}
