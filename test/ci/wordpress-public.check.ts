import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importWordPress } from '../../src/wordpress/import.ts';
import { PROJECT, tempFolder } from '../support/folders.ts';
import { buildSite } from '../support/sites.ts';
import { snapshot } from '../wordpress/wxr.ts';

// Other people's exports, which are not ours to publish.
const PUBLIC = join(PROJECT, '../shared/wordpress/public');

test.each(readdirSync(PUBLIC))('%s imports, builds, and imports again without a change', async (name) => {
  const options = { exports: [join(PUBLIC, name)], into: tempFolder() };
  const { imported, skipped } = await importWordPress(options);
  const before = snapshot(options.into);
  expect(skipped).not.toHaveProperty('malformed items');
  const { manifest } = await buildSite(options.into, { future: true });
  expect(manifest.entries).toBe(imported.posts + imported.pages + imported.scheduled);
  await importWordPress(options);
  expect(snapshot(options.into)).toEqual(before);
});
