import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { importWordPress } from '../../src/wordpress/import.ts';
import { tempFolder } from '../support/folders.ts';
import { startNginx } from '../support/nginx.ts';
import { buildSite } from '../support/sites.ts';
import { ALL_URLS_PASS, BLOG, checkBlogUrls } from './support/wordpress-blog.ts';

test.each([false, true])('nginx answers every URL that a real WordPress did (keeping URLs: %s)', async (keepUrls) => {
  const into = tempFolder();
  await importWordPress({ exports: [join(BLOG, 'export.xml')], uploads: join(BLOG, 'uploads'), into, keepUrls });
  const nginx = await startNginx({ build: (await buildSite(into)).out });
  onTestFinished(nginx.stop);
  expect(await checkBlogUrls(nginx)).toBe(ALL_URLS_PASS);
  expect(nginx.test().stderr).not.toContain('[warn]');
});
