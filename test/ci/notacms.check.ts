import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PROJECT } from '../support/folders.ts';
import { startNginx } from '../support/nginx.ts';
import { buildSite } from '../support/sites.ts';

const NOTACMS = join(PROJECT, '../shared/notacms');

test('a notACMS folder builds unchanged, and keeps its URLs', async () => {
  const { out, manifest, problems } = await buildSite(join(NOTACMS, 'site'));
  expect(manifest.entries).toBe(13);
  // A few of its links and its avatar dangle.
  expect(problems.filter(({ severity, message }) => severity !== 'notice' && !/link|avatar/.test(message))).toEqual([]);
  const nginx = await startNginx({ build: out });
  onTestFinished(nginx.stop);
  const paths = readFileSync(join(NOTACMS, 'expected-urls.txt'), 'utf8').trim().split('\n');
  expect(paths).toHaveLength(47);
  for (const path of paths) expect((await nginx.get(path)).status, path).toBe(200);
});
