import { encodePath } from '../../core/urls.ts';
import { ANY_REST, joinUrl, type Source, splitUrl } from '../address.ts';
import { pathOfFile } from '../files.ts';
import { matchUrl } from '../match.ts';
import { querySpellings } from '../patterns.ts';
import type { RedirectTable } from '../table.ts';
import { follow } from './chains.ts';
import { targetFolder } from './prefixes.ts';
import type { Declared } from './types.ts';

/** The prefix's own redirect for one address under it, before any chain is flattened. */
function narrowed(prefix: Declared, source: Source, rest: string): Declared {
  const { status, location = '' } = prefix.answer;
  const { path, query, fragment } = splitUrl(location);
  const pairs = source.parameters.map(({ name, value }) =>
    [name, value].flatMap((part) => (part === undefined ? [] : querySpellings(part).slice(0, 1))).join('='),
  );
  const target = path.replace('$1', () => encodePath(rest) + (source.isPrefix ? '$1' : ''));
  return {
    ...prefix,
    source: { ...source, path: prefix.source.path + rest },
    answer: { status, location: joinUrl(target, [query, ...pairs].filter(Boolean).join('&'), fragment) },
  };
}

/**
 * `/a/*` to `/b/*` needs exceptions to stay one hop: for `/b/x` if that is redirected itself,
 * and for a live `/b/y` if the rest of `/b/` has moved on.
 */
export function prefixExceptions(table: RedirectTable, prefix: Declared, all: Declared[]): Declared[] {
  if (targetFolder(prefix.answer.location, table.basePath) === undefined) return [];
  const { stops, answer } = follow(table, prefix);
  const others = all.filter((other) => other !== prefix).map(({ source }) => source);
  const fallsToPrefix = ({ source }: Declared): boolean =>
    matchUrl(table, encodePath(source.path) + (source.isPrefix ? ANY_REST : '')).origin === prefix;

  return stops.flatMap((stop) => {
    const folder = targetFolder(stop, table.basePath);
    if (folder === undefined) return [];
    const live = stop === answer.location ? [] : [...table.files].map(pathOfFile);
    return [...others, ...live.map((path): Source => ({ path, parameters: [], isPrefix: false }))]
      .filter(({ path }) => path.startsWith(folder))
      .map((source) => narrowed(prefix, source, source.path.slice(folder.length)))
      .filter(fallsToPrefix);
  });
}
