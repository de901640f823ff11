// Adds rules to `_redirects.yaml`.
import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Document, isCollection, isSeq, parseDocument, visit } from 'yaml';
import { decodeText } from '../../content/decode-text.ts';
import type { Site } from '../../content/model.ts';
import type { Converted } from '../old-rules/types.ts';

const STYLE = { lineWidth: 0 };

export function redirectsFileOf({ redirectsFile }: Site): string {
  return redirectsFile?.file ?? 'content/_redirects.yaml';
}

/** One rule a line, as a list's items or a map's entries. */
function ruleLines(rules: Converted[], asList: boolean): string {
  const items = rules.map(({ from, to, status }) => ({ from, to, status: status === 301 ? undefined : status }));
  const entries = items.map(({ from, to, status }) => [from, to && status ? { to, status } : (to ?? status)]);
  const document = new Document(asList ? items : Object.fromEntries(entries));
  visit(document, {
    Map(_key, map) {
      map.flow = map !== document.contents;
    },
  });
  return document.toString(STYLE);
}

/** Lines can simply be added to most files. One in braces, indented as a whole, or closed by `...` is written anew. */
function appendable(text: string): { text: string; asList: boolean } {
  const document = parseDocument(text);
  const { contents } = document;
  const isEmpty = !isCollection(contents) || contents.items.length === 0;
  if (isEmpty)
    return { text: text.replace(/^[ \t]*(?:---[ \t]*)?(?:\[\s*\]|\{\s*\}|~|null|\.\.\.)/gm, ''), asList: false };
  const isIndented = /[ \t]/.test(text[contents.range[0] - 1] ?? '');
  if (!contents.flow && !isIndented && !document.directives.docEnd) return { text, asList: isSeq(contents) };
  contents.flow = false;
  document.directives.docEnd = false;
  return { text: document.toString(STYLE), asList: isSeq(contents) };
}

/** Adds them at the end under a comment, and leaves the owner's lines as they are. The text must be valid. */
export function withRedirects(written: string, rules: Converted[], comment: string): string {
  if (rules.length === 0) return written;
  const { text, asList } = appendable(written);
  const before = text.trim() === '' ? '' : text.replace(/\n?$/, '\n').replace(/(?<!\n\n)$/, '\n');
  return `${before}# ${comment.replace(/\p{C}/gu, ' ')}\n${ruleLines(rules, asList)}`;
}

export function appendRedirects(site: Site, rules: Converted[], comment: string): void {
  if (rules.length === 0) return;
  const path = join(site.root, redirectsFileOf(site));
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  const whole = withRedirects(decodeText(bytes, path).text ?? '', rules, comment);
  writeFileSync(path, isUtf8(bytes) && bytes.includes('\r\n') ? whole.replaceAll('\n', '\r\n') : whole);
}
