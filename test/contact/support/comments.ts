import { randomUUID } from 'node:crypto';
import { newToken } from './cloudflare.ts';

/** A sound comment on a post of its own, with a fresh token. */
export function comment(changes = {}) {
  const post = `/blog/${randomUUID()}/`;
  return { post, name: 'A Reader', message: 'Yes!', 'cf-turnstile-response': newToken(), ...changes };
}

/** The first link to GitHub in a mail. */
export function linkIn({ text }) {
  const [link] = /https:\/\/github\.com\/\S+/.exec(text) ?? [];
  return link && new URL(link);
}
