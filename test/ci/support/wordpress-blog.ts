import { join } from 'node:path';
import { PROJECT } from '../../support/folders.ts';
import { runProgram } from '../../support/programs.ts';

export const BLOG = join(PROJECT, 'test/wordpress/blog');
export const BLOG_URLS = join(BLOG, 'urls.tsv');
export const ALL_URLS_PASS = '1483 passed, 0 failed\n';

/** Asks nginx for every URL that the blog's WordPress answered. Gives a line for each fault, then the totals. */
export async function checkBlogUrls({ port }) {
  const { stdout, stderr } = await runProgram(process.execPath, [join(BLOG, 'check-urls.mjs'), `${port}`, BLOG_URLS]);
  return stdout + stderr;
}
