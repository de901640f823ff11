// Reads a request's URL as nginx does, before any rule sees it.
import { unescape as percentDecode } from 'node:querystring';
import { pathKey, splitUrl, withoutBase } from './address.ts';
import { afterBasePattern, compile, percentEncode } from './patterns.ts';
import type { Subject } from './table.ts';

export interface Request {
  /** The path as it was sent. */
  sent: string;
  /** Decoded and normalised, without the base path. */
  path: string;
  /** As it was sent, without the `?`. */
  query: string;
  /** The texts that steps match their patterns against. */
  subjects: Record<Subject, string>;
}

/** A broken escape, or an escaped NUL. */
const REFUSED_ESCAPE = /%(?:00|(?![0-9a-f]{2}))/i;

/** Merges slashes, and resolves `.` and `..`. A path that climbs out of the root has no result. */
function normalise(path: string): string | undefined {
  if (!/\/[/.]/.test(path)) return path;
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..' && names.pop() === undefined) return undefined;
    if (!['', '.', '..'].includes(name)) names.push(name);
  }
  return ['', ...names, ...(/\/\.{0,2}$/.test(path) ? [''] : [])].join('/');
}

/** Nothing, if nginx refuses the URL. What a browser would encode before sending is encoded first. */
export function readRequest(url: string, basePath: string): Request | undefined {
  const { path: sent, query } = splitUrl(url.replace(/[^!-~]+/g, percentEncode));
  if (!sent.startsWith('/') || REFUSED_ESCAPE.test(sent)) return undefined;
  const whole = normalise(sent.includes('%') ? percentDecode(sent) : sent);
  if (whole === undefined) return undefined;
  const path = withoutBase(whole, basePath);
  const key = pathKey(path);
  const raw = `/${compile(afterBasePattern(basePath)).exec(sent)?.[1] ?? ''}`;
  return { sent, path, query, subjects: { path: key, raw, query: `${query} ${key}` } };
}
