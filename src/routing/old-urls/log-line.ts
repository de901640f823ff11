// One line of an access log. Nothing about the visitor leaves this file.
import { isMap } from '../../content/data-file.ts';

export interface Logged {
  method: string;
  url: string;
  status: number;
  /** The site that was asked, where the log tells. */
  host?: string;
}

/** Apache's and nginx's `common` and `combined` formats. A request that was no HTTP has no method. */
const COMMON = /\] "(?:([A-Z]+) (\S+)(?: HTTP\/[\d.]+)?|(?:[^"\\]|\\.)*)" "?(\d{3})\b/;
/** Apache's `vhost_combined` has the site and its port before the visitor's address. */
const FIRST_FIELDS = /^(?:([\w.-]+):\d+ (?=\S+ \S+ \S+ \[))?(\S+)/;

/** Some scripts and trackers put the visitor's address into the query. */
function withoutVisitor(url: string, visitor: unknown): string {
  if (!url.includes('?') || typeof visitor !== 'string' || !/\d.*[.:].*[.:]/.test(visitor)) return url;
  return url.replaceAll(visitor, '-').replaceAll(encodeURIComponent(visitor), '-');
}

function fromCommon(line: string): Logged | undefined {
  const [, method = '', sent = '', status] = COMMON.exec(line) ?? [];
  if (!status) return undefined;
  const [, host, visitor] = FIRST_FIELDS.exec(line) ?? [];
  // Both servers write a byte that is not plain ASCII as `\xC5`, and Apache a quote as `\"`.
  const url = sent.replace(/\\(?:x([0-9a-f]{2})|(["\\]))/gi, (_, hex, sign) => sign ?? `%${hex.toUpperCase()}`);
  return { method, url: withoutVisitor(url, visitor), status: Number(status), host };
}

/** Caddy writes JSON, on a console after the time and the level. */
function fromCaddy(line: string): Logged | undefined {
  try {
    const { request, status } = JSON.parse(line.slice(line.indexOf('{')));
    if (!isMap(request) || typeof request.uri !== 'string' || typeof status !== 'number') return undefined;
    const url = withoutVisitor(request.uri, request.client_ip ?? request.remote_ip);
    return { method: String(request.method), url, status, host: String(request.host ?? '').replace(/:\d+$/, '') };
  } catch {
    return undefined;
  }
}

export function readLogLine(line: string): Logged | undefined {
  return (line.endsWith('}') ? fromCaddy(line) : undefined) ?? fromCommon(line);
}
