// Turns declared redirects into the table's rules and steps.
import { compareText } from '../core/urls.ts';
import { oldPath, type Parameter, pathKey, type Source, splitUrl } from './address.ts';
import type { Declared } from './declared.ts';
import { anyOf, atPath, hasParameter, literal, querySpellings, rawPath } from './patterns.ts';
import { addRule, foldCase, MAX_TEXT_BYTES, type RedirectTable, type Step, unicodeForms } from './table.ts';

/** nginx numbers nine groups, and the path takes one. */
const MAX_GROUPS = 8;

export const EXACT_PATH: Step = { about: 'Old paths and files', subject: 'path', pattern: '^(/.*)$', key: '$1' };

/** Every spelling of `name=value` that we expect; the lists of different parameters line up by style. */
function pairSpellings({ name, value, text }: Parameter): string[] {
  const spell = (form: 'NFC' | 'NFD'): string[] => {
    const names = querySpellings(name.normalize(form));
    const values = value === undefined ? [] : querySpellings(value.normalize(form));
    return names.map((one, style) => (value === undefined ? one : `${one}=${values[style]}`));
  };
  return [...spell('NFC'), ...spell('NFD'), new URL(`?${text}&`, 'http://host').search.slice(1, -1)];
}

/** The parameters that make up the key. A step spells out the others: repeated names, and those past the eighth. */
function keyParameters(parameters: Parameter[]): Parameter[] {
  const isSingle = ({ name }: Parameter): boolean =>
    parameters.filter((other) => foldCase(other.name) === foldCase(name)).length === 1;
  return parameters.filter(isSingle).slice(0, MAX_GROUPS);
}

function nameSpellings(parameter: Parameter): string[] {
  return [...new Set(pairSpellings(parameter).map((pair) => pair.replace(/=.*/, '')))];
}

/** One step serves all the sources that have the same parameter names. */
function queryStep({ parameters }: Source): Step {
  const keyed = keyParameters(parameters);
  const spelt = parameters.filter((parameter) => !keyed.includes(parameter));
  const tests = [
    ...keyed.map((parameter) => `(${anyOf(nameSpellings(parameter).map(literal))}(?:=[^& ]*)?)`),
    ...spelt.map((parameter) => anyOf(pairSpellings(parameter).map(literal))),
  ];
  const query = [...keyed.map((_, index) => `$${index + 1}`), ...spelt.map((one) => pairSpellings(one)[0])].join('&');
  return {
    about: `Old addresses with ${parameters.map((parameter) => `${nameSpellings(parameter)[0]}=`).join(' and ')}`,
    subject: 'query',
    pattern: `^${tests.map(hasParameter).join('')}${atPath('(.*)')}`,
    key: `query:$${keyed.length + 1}?${query}`,
    drop: query,
  };
}

function ruleKeys({ path, parameters }: Source): string[] {
  const paths = unicodeForms(pathKey(path));
  const keyed = keyParameters(parameters);
  const spelt = parameters.filter((parameter) => !keyed.includes(parameter)).map((one) => pairSpellings(one)[0]);
  const columns = keyed.map(pairSpellings);
  const queries = (columns[0] ?? ['']).map((_, style) => [...columns.map((pairs) => pairs[style]), ...spelt].join('&'));
  if (parameters.length === 0) return paths;
  return paths.flatMap((one) => [...new Set(queries)].map((query) => `query:${one}?${query}`));
}

/** The path on this site that the rest of a request is added to, if the target ends in `*`. */
export function targetFolder({ answer: { location = '' } }: Declared, basePath: string): string | undefined {
  const { path } = splitUrl(location);
  return path.startsWith('/') && path.endsWith('$1') ? oldPath(path.slice(0, -2), basePath) : undefined;
}

function prefixSteps(redirect: Declared, basePath: string): Step[] {
  const folder = targetFolder(redirect, basePath);
  return unicodeForms(redirect.source.path).map((prefix) => ({
    about: `Everything under ${prefix}`,
    subject: 'raw',
    // The rest loses its first slashes: after the target `/*` they would name another host.
    pattern: `^${prefixPattern(prefix, redirect.answer.location ?? '')}(.*)$`,
    exactCase: true,
    answer: redirect.answer,
    folder:
      folder === undefined || folder.includes('$')
        ? undefined
        : { pattern: `^${literal(prefix)}(.+)$`, path: `${folder}$1` },
    origin: redirect,
  }));
}

function prefixPattern(prefix: string, location: string): string {
  const slashes = location.includes('/$1') ? '[/\\x5c]*' : '';
  return prefix.endsWith('/') ? `${rawPath(prefix.slice(0, -1))}(?:/+|(?!.))${slashes}` : rawPath(prefix) + slashes;
}

/** `/About` to `/about/` must not catch its own target. */
function differsOnlyInCase({ source, answer }: Declared, basePath: string): boolean {
  const target = pathKey(oldPath(splitUrl(answer.location ?? '').path, basePath));
  return answer.location?.startsWith('/') === true && foldCase(target) === foldCase(pathKey(source.path));
}

export function fitsNginx(redirect: Declared): boolean {
  const { source, answer } = redirect;
  const patterns = source.isPrefix
    ? prefixSteps(redirect, '').map(({ pattern }) => pattern)
    : [...ruleKeys(source).map(literal), source.parameters.length > 0 ? queryStep(source).pattern : ''];
  return [...patterns, answer.location ?? ''].every((text) => Buffer.byteLength(text) <= MAX_TEXT_BYTES);
}

/** Adds the rules, and returns the steps that go before and after all others. */
export function installDeclared(table: RedirectTable, redirects: Declared[]): { first: Step[]; last: Step[] } {
  const exact = redirects.filter(({ source }) => !source.isPrefix);
  for (const redirect of exact) {
    const exactCase = redirect.source.parameters.length === 0 && differsOnlyInCase(redirect, table.basePath);
    for (const key of ruleKeys(redirect.source)) {
      addRule(table, { key, answer: redirect.answer, exactCase, origin: redirect });
    }
  }
  const querySteps = exact
    .map(({ source }) => source)
    .filter(({ parameters }) => parameters.length > 0)
    .sort((a, b) => b.parameters.length - a.parameters.length)
    .map(queryStep);
  const prefixes = redirects
    .filter(({ source }) => source.isPrefix)
    .sort((a, b) => b.source.path.length - a.source.path.length || compareText(a.source.path, b.source.path));
  return {
    first: [...new Map(querySteps.map((step) => [step.pattern, step])).values()],
    last: prefixes.flatMap((redirect) => prefixSteps(redirect, table.basePath)),
  };
}
