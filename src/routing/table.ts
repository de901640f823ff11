// The redirects as data. nginx and `matchUrl` both run this one table, which is why they agree.
import type { UrlRecord } from '../core/build.ts';
import type { Place } from '../core/problems.ts';
import type { Files } from './files.ts';

export interface Answer {
  status: number;
  /** Encoded, with the base path. It holds no space, and no `$` but a step's `$1`. */
  location?: string;
}

/** Where a redirect, or the WordPress fact behind it, is written. */
export interface Origin extends Place {
  /** The old address as the owner wrote it. Redirects that follow from WordPress facts have none. */
  from?: string;
}

/** What a key is answered with. */
export interface Rule {
  key: string;
  answer: Answer;
  /** Other rules match in any ASCII letter case. */
  exactCase?: boolean;
  origin?: Origin;
}

/**
 * - `query`: the query as sent, a space, and `path`.
 * - `path`: decoded, without the base path, a final slash or `/index.html`. The home page's is empty.
 * - `raw`: the path as sent, without the base path.
 */
export type Subject = 'query' | 'path' | 'raw';

/** One try at a request. The first step that gives an answer wins. Templates take groups as `$1` to `$9`. */
export interface Step {
  /** For people who read the includes. */
  about: string;
  subject: Subject;
  /** Means the same to JavaScript and PCRE. `.` takes a newline too, and `$` may only end it. */
  pattern: string;
  exactCase?: boolean;
  /** A template of the key to look up. Without a rule for it, the step gives no answer. */
  key?: string;
  /** Given in place of the rule's answer. Its location is a template when there is no `key`. */
  answer?: Answer;
  /** A template of the query parameters that are not passed on, joined by `&`. */
  drop?: string;
  /** Finds the target's path from `path`. If a page is there, the location gets its final slash. */
  folder?: { pattern: string; path: string };
  origin?: Origin;
}

export interface RedirectTable {
  basePath: string;
  /** A file wins over every redirect, except those of `query` steps. */
  files: Files;
  /** Such as `/pl`. Each has its own error pages. */
  languagePrefixes: string[];
  /** By their key in lower case. */
  rules: Map<string, Rule[]>;
  steps: Step[];
  /** The addresses that the manifest lists. */
  urls: Map<string, UrlRecord>;
}

/** nginx reads no string of more than 4,096 bytes. */
export const MAX_TEXT_BYTES = 3900;

export const NON_ASCII = /[^\0-\x7f]/;

/** nginx folds the case of ASCII letters only. */
export function foldCase(text: string): string {
  return NON_ASCII.test(text) ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text.toLowerCase();
}

/** Accents reach a server composed or decomposed, and nginx compares bytes. */
export function unicodeForms(text: string): string[] {
  return NON_ASCII.test(text) ? [...new Set([text.normalize('NFC'), text.normalize('NFD')])] : [text];
}

export function findRule({ rules }: RedirectTable, key: string): Rule | undefined {
  const alike = rules.get(foldCase(key));
  return alike?.find((rule) => rule.key === key) ?? alike?.find((rule) => !rule.exactCase);
}

/** The first rule for a key stays. Of keys that differ only in case, the first answers for the other spellings. */
export function addRule({ rules }: RedirectTable, rule: Rule): void {
  const folded = foldCase(rule.key);
  const alike = rules.get(folded);
  if (!alike) rules.set(folded, [rule]);
  else if (alike.every(({ key }) => key !== rule.key)) {
    alike.push(alike.some(({ exactCase }) => !exactCase) ? { ...rule, exactCase: true } : rule);
  }
}
