import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { importWordPress } from '../../src/wordpress/import.ts';
import { PROJECT, tempFolder } from '../support/folders.ts';
import { startNginx } from '../support/nginx.ts';
import { buildSite } from '../support/sites.ts';

const BLOG = join(PROJECT, '../shared/wordpress/blog');
const CHECKER = join(PROJECT, '../shared/checks/wordpress-urls.mjs');

test.each([false, true])('nginx answers every URL that a real WordPress did (keeping URLs: %s)', async (keepUrls) => {
  const into = tempFolder();
  await importWordPress({ exports: [join(BLOG, 'export.xml')], uploads: join(BLOG, 'uploads'), into, keepUrls });
  const nginx = await startNginx({ build: (await buildSite(into)).out });
  onTestFinished(nginx.stop);
  const check = promisify(execFile)(process.execPath, [CHECKER, String(nginx.port), join(BLOG, 'urls.tsv')]);
  const { stdout } = await check.catch((failed) => failed);
  expect(stdout).toBe('1483 passed, 0 failed\n');
  expect(nginx.test().stderr).not.toContain('[warn]');
});
