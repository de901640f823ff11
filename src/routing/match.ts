import { posix } from 'node:path';
import { unescape as percentDecode } from 'node:querystring';
import { memoize } from '../core/memoize.ts';
import { decodePath } from '../core/urls.ts';
import { joinUrl, pathKey, splitUrl, withoutBase } from './address.ts';
import { percentEncode, rawPath } from './patterns.ts';
import { type Answer, findRule, foldCase, isLive, type Origin, type RedirectTable, type Step } from './table.ts';

/** An answer, and the declared redirect that gave it. */
export interface Match {
  answer: Answer;
  origin?: Origin;
}

const compile = memoize((pattern: string) => new RegExp(pattern, 's'));
const compileAnyCase = memoize((pattern: string) => new RegExp(pattern, 'si'));

/** Its group is the `raw` subject after its first slash. No slash can lead the group and name another host. */
export function rawSubjectPattern(basePath: string): string {
  const base = basePath && `(?:${rawPath(decodePath(basePath))}(?![^/?#]))?`;
  return `^${base}[/\\x5c]*([^?#]*)`;
}

function fill(template: string, groups: RegExpExecArray): string {
  return template.replace(/\$(\d)/g, (_, number) => groups[Number(number)] ?? '');
}

/** Passes on the request's parameters, but for those that were matched and those that the target sets. */
function withQuery(location: string, requested: string, drop: string): string {
  const { path, query, fragment } = splitUrl(location);
  const nameOf = (pair: string): string => foldCase(pair.replace(/=.*/s, ''));
  const dropped = new Set(`${drop}&${query}`.split('&').map(nameOf).filter(Boolean));
  const kept = requested.split('&').filter((pair) => !dropped.has(nameOf(pair)));
  return joinUrl(path, [query, kept.join('&').replace(/^&+/, '')].filter(Boolean).join('&'), fragment);
}

function withFolderSlash({ live }: RedirectTable, { folder }: Step, path: string, location: string): string {
  const groups = folder && compile(folder.pattern).exec(path);
  if (!groups || !live.has(`${fill(folder.path, groups)}/`)) return location;
  return location.replace(/^[^?#]*(?<!\/|\.html)(?![^?#])/, '$&/');
}

type Request = Record<'path' | 'raw' | 'query' | 'parameters', string>;

function runStep(table: RedirectTable, step: Step, request: Request): Match | undefined {
  const groups = (step.exactCase ? compile : compileAnyCase)(step.pattern).exec(request[step.subject]);
  if (!groups) return undefined;
  const rule = step.key === undefined ? undefined : findRule(table, fill(step.key, groups));
  const answer = step.answer ?? rule?.answer;
  if (!answer || (step.key !== undefined && !rule)) return undefined;
  const origin = step.origin ?? rule?.origin;
  if (answer.location === undefined) return { answer, origin };
  const target = withFolderSlash(table, step, request.path, fill(answer.location, groups));
  const location = withQuery(target, request.parameters, fill(step.drop ?? '', groups));
  return { answer: { status: answer.status, location }, origin };
}

export function matchRequest(table: RedirectTable, url: string): Match | undefined {
  const { path: sent, query: parameters } = splitUrl(url.replace(/[^!-~]+/g, percentEncode));
  const decoded = percentDecode(sent);
  const path = withoutBase(posix.normalize(`/${decoded}`), table.basePath);
  const raw = `/${compile(rawSubjectPattern(table.basePath)).exec(sent)?.[1] ?? ''}`;
  const request = { path: pathKey(path), raw, query: `${parameters} ${pathKey(path)}`, parameters };
  const firstAnswer = (forQuery: boolean): Match | undefined => {
    for (const step of table.steps) {
      const match = (step.subject === 'query') === forQuery ? runStep(table, step, request) : undefined;
      if (match) return match;
    }
    return undefined;
  };

  const byQuery = parameters === '' ? undefined : firstAnswer(true);
  if (byQuery) return byQuery;
  if (table.basePath !== '' && parameters === '' && decoded === decodePath(table.basePath)) {
    return { answer: { status: 301, location: `${table.basePath}/` } };
  }
  if (isLive(table.live, path)) return undefined;
  if (!table.live.has(`${path}/`)) return firstAnswer(false);
  return { answer: { status: 301, location: joinUrl(`${table.basePath}${raw}/`, parameters, '') } };
}

/**
 * What nginx answers for a path and query, with or without the base path, in place of a file.
 * That is a redirect (also the one that adds a page's final slash), a 410, or the 404 of an unknown WordPress id.
 */
export function matchRedirect(table: RedirectTable, url: string): Answer | undefined {
  return matchRequest(table, url)?.answer;
}
