import { info } from '@actions/core';
import { printable } from '../report/text.ts';

/** The runner obeys a line that starts with `::`, and `##[` anywhere in one. */
export function inert(text: string): string {
  return printable(text)
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [');
}

export function log(text: string): void {
  info(inert(text));
}
