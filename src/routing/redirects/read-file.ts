import { isMap, type Keys, toList } from '../../content/data-file.ts';
import type { DataFile } from '../../content/model.ts';
import { redirectRuleSchema } from '../../content/redirect-schema.ts';
import type { Problem } from '../../core/problems.ts';
import type { Origin } from '../table.ts';
import { schemaProblems } from './schema-problems.ts';

export interface WrittenRedirect extends Origin {
  from: string;
  to?: string;
  status: number;
}

const EXAMPLE = 'Write `/old/: /new/`, or a list of rules such as `- { from: /old/, to: /new/, status: 302 }`.';

/** The rules, whether written as a map or as a list, each with the YAML keys by which its line is found. */
function listRules(value: unknown, keys: Keys): [Keys, unknown][] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value.map((rule, index) => [[...keys, index], rule]);
  if (!isMap(value)) return [[keys, value]];
  return Object.entries(value).flatMap(([from, to]): [Keys, unknown][] => {
    if (keys.length === 0 && from === 'wordpress') return [];
    if (keys.length === 0 && from === 'redirects') return listRules(to, [from]);
    const rest = isMap(to) ? to : String(to) === '410' ? { status: 410 } : { to };
    return [[[...keys, from], { ...rest, from }]];
  });
}

function readRule(file: DataFile, keys: Keys, value: unknown, problems: Problem[]): WrittenRedirect[] {
  const quotedStatus = isMap(value) && typeof value.status === 'string' && { ...value, status: Number(value.status) };
  const { data: rule, error } = redirectRuleSchema.safeParse(quotedStatus || value);
  if (error) {
    problems.push(...schemaProblems(error, 'This redirect', EXAMPLE, file.file, (at) => file.lineOf([...keys, ...at])));
    return [];
  }
  const place = { file: file.file, line: file.lineOf(keys) };
  const { from, to, status = 301 } = rule;
  if ((status === 410) === Boolean(to)) {
    const message = `The redirect from "${from}" has ${to ? 'both a target and the status 410' : 'no target'}.`;
    problems.push({ severity: 'error', ...place, message, hint: 'Give it either `to`, or `status: 410`.' });
    return [];
  }
  return toList(from).map((one) => ({ ...place, from: one, to: to || undefined, status }));
}

export function readRedirectsFile(file: DataFile, problems: Problem[]): WrittenRedirect[] {
  return listRules(file.data, []).flatMap(([keys, value]) => readRule(file, keys, value, problems));
}
