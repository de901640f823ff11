import { info } from '@actions/core';
import { printable } from '../report/text.ts';
import { hideHosts } from './host-mask.ts';

/** Text as the log may show it. The runner obeys a line that starts with `::`, and `##[` anywhere in one. */
export function inert(text: string): string {
  return printable(hideHosts(text))
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [');
}

export function log(text: string): void {
  info(inert(text));
}
