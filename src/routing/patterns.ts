// Pieces of regular expressions that JavaScript and nginx's PCRE read alike.
import { memoize } from '../core/memoize.ts';
import { decodePath, encodePath } from '../core/urls.ts';

export const compile = memoize((pattern: string) => new RegExp(pattern, 's'));
export const compileAnyCase = memoize((pattern: string) => new RegExp(pattern, 'si'));

/** A pattern for exactly this text. It has no quote, `$` or control character, so it is safe in any nginx string. */
export function literal(text: string): string {
  return text
    .replace(/[\^.*+?()[\]{}|]|[\\"$]|[^ -~\u0080-\u{10ffff}]/gu, (mark) =>
      /[\^.*+?()[\]{}|]/.test(mark) ? `\\${mark}` : `\\x${mark.charCodeAt(0).toString(16).padStart(2, '0')}`,
    )
    .toWellFormed();
}

export function anyOf(patterns: Iterable<string>): string {
  const distinct = [...new Set(patterns)];
  return distinct.length === 1 ? distinct.join('') : `(?:${distinct.join('|')})`;
}

export function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}

/** A pattern for a path as a client may send it: each special character encoded or not, and slashes doubled. */
export function rawPath(path: string): string {
  return path.replace(/[^\0-\x7f]+|[^a-z0-9_-]/gi, (run) => {
    if (run === '/') return '/+';
    const encoded = percentEncode(run);
    const plain = /[\0- %?#]/.test(run) ? [] : [literal(run)];
    return run === '.' ? literal(run) : anyOf([...plain, encoded, encoded.toLowerCase()]);
  });
}

const rawBase = memoize((basePath: string) => rawPath(decodePath(basePath)));

/** Matches a request for the base path itself, without a final slash or a query. */
export function bareBasePattern(basePath: string): string {
  return `^${rawBase(basePath)}$`;
}

/**
 * Captures a request's path after the base path and the first slashes: in a Location, `//name` would be another
 * host.
 */
export function afterBasePattern(basePath: string): string {
  const base = basePath && `(?:${rawBase(basePath)}(?![^/?#]))?`;
  return `^${base}[/\\x5c]*([^?#]*)`;
}

/** Matches a request under a language's prefix, such as `/pl`. */
export function languagePattern(basePath: string, prefix: string): string {
  return `^${basePath && `(?:${rawBase(basePath)})?`}${rawPath(prefix)}(?![^/?])`;
}

/** Looks ahead, from the start of a `query` subject, for a whole parameter that matches `pair`. */
export function hasParameter(pair: string): string {
  return `(?=(?:[^ ]*&)?${pair}[& ])`;
}

/** Ends a pattern for a `query` subject: it skips the query, and then the path must match `path`. */
export function atPath(path: string): string {
  return `[^ ]* ${path}$`;
}

/** The ways in which clients spell a query's name or value, always in one order. The first is fully encoded. */
export function querySpellings(text: string): string[] {
  const strict = encodePath(text).replaceAll('/', '%2F');
  const loose = text.toWellFormed().replace(/[^!-~]+|["#%&'+<>]/g, percentEncode);
  const spellings = [strict, encodeURIComponent(text.toWellFormed()), loose];
  return [...spellings, ...spellings.map((spelling) => spelling.replaceAll('%20', '+'))];
}
