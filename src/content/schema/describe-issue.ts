import type { z } from 'zod';
import { didYouMean } from '../../core/suggest.ts';
import { isMap, type Keys } from '../data-file.ts';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map of keys',
  record: 'a map of keys',
};

/** Of a union's branches, follows the one that took the value's type, since that is the one the writer meant. */
export function innermostIssues(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union' && issue.code !== 'invalid_key') return [issue];
  const branches =
    issue.code === 'invalid_key' ? [issue.issues] : issue.errors.map((issues) => issues.flatMap(innermostIssues));
  const wrongType = ({ code, path }: Issue): boolean => path.length === 0 && /^invalid_(?:type|union)$/.test(code);
  const meant = branches.find((issues) => !issues.every(wrongType));
  return meant?.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue];
}

export function keyName(keys: Keys): string {
  const names = keys.filter((key, index) => typeof key === 'string' && !(index === 0 && key === 'site' && keys[1]));
  return names.length > 0 ? `\`${names.join('.')}\`` : 'This file';
}

/** Turns a zod issue into a message for the writer: the key, its value, and how to fix it. */
export function describeIssue(issue: Issue): { message: string; hint: string } {
  const name = keyName(issue.path);
  const expected = expectation(issue);
  if (issue.input === undefined) return { message: `${name} is missing.`, hint: `Add it, as ${expected}.` };
  const message = `${name} is ${show(issue.input)}, but must be ${expected}.`;
  return { message, hint: hintFor(issue) ?? `Make it ${expected}, or remove it.` };
}

function expectation(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      return TYPE_NAMES[issue.expected] ?? issue.expected;
    case 'invalid_value':
      return `one of ${issue.values.join(', ')}`;
    case 'too_small':
      return issue.origin === 'number' ? `${issue.minimum} or more` : 'filled in';
    case 'too_big':
      return issue.origin === 'number' ? `${issue.maximum} or less` : `no longer than ${issue.maximum}`;
    case 'invalid_format':
      return `text that matches ${issue.pattern ?? issue.format}`;
    case 'invalid_union': {
      const kinds = new Set(issue.errors.flat().flatMap((inner) => expectation(inner).split(', or ')));
      if (kinds.has('text')) kinds.delete('a number');
      return [...kinds].join(', or ');
    }
    default:
      return issue.message;
  }
}

function hintFor(issue: Issue): string | undefined {
  if (issue.code === 'custom') return issue.params?.hint;
  if (issue.code === 'invalid_value' && typeof issue.input === 'string') {
    return didYouMean(issue.input, issue.values.map(String)).trim() || undefined;
  }
  const isCollection = typeof issue.input === 'object';
  return isCollection && expectation(issue) === 'text' ? 'If it is text, put it in quotes.' : undefined;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isMap(value)) return 'a map of keys';
  const text = JSON.stringify(value);
  return text.length > 80 ? `${text.slice(0, 79)}…"` : text;
}
