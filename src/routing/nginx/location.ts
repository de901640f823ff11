import { block } from './syntax.ts';

/** nginx refuses a second one of these in a block, and the host's server block may have its own. */
const SETTINGS = 'absolute_redirect off; expires off; open_file_cache off; server_tokens off;';

/** A location directly in the server block. It answers alike whatever the host has set around it. */
export function location(match: string, lines: string[]): string[] {
  return block(`location ${match}`, [SETTINGS, ...lines]);
}
