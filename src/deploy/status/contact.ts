import { isMap } from '../../content/data-file.ts';
import { parseJson } from '../../core/text.ts';
import { CONTACT_HEALTH_PATH } from '../../routing/nginx/contact.ts';
import type { Answer } from '../health/request.ts';
import type { ContactStatus } from './types.ts';

function readHealth(body: string): Omit<ContactStatus, 'answers'> {
  const health = parseJson(body);
  if (!isMap(health) || typeof health.ok !== 'boolean') return {};
  const { ok, stuck, backlog, oldestSeconds, lastCause } = health;
  return {
    ok,
    stuck: typeof stuck === 'boolean' ? stuck : undefined,
    backlog: typeof backlog === 'number' ? backlog : undefined,
    oldestSeconds: typeof oldestSeconds === 'number' ? oldestSeconds : undefined,
    lastCause: typeof lastCause === 'string' ? lastCause : undefined,
  };
}

/** Asks by the way that a message takes, through nginx. The service answers a GET with 405, and stores nothing. */
export async function readContact(ask: (path: string) => Promise<Answer | undefined>): Promise<ContactStatus> {
  const [form, health] = await Promise.all([ask('/api/contact'), ask(CONTACT_HEALTH_PATH)]);
  return { answers: form !== undefined && form.status < 500, ...readHealth(health?.body ?? '') };
}
