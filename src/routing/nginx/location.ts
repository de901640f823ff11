import { block } from './syntax.ts';

/**
 * Set in each location, because the host's server block may set them too, and nginx refuses a duplicate in one
 * block.
 */
const SETTINGS = 'absolute_redirect off; expires off; open_file_cache off; server_tokens off;';

/** A location directly in the server block. It answers alike whatever the host has set around it. */
export function location(match: string, lines: string[]): string[] {
  return block(`location ${match}`, [SETTINGS, ...lines]);
}
