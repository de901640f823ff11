import { expect, it } from 'vitest';
import { PROJECT, tempFolder } from '../support/folders.ts';
import { buildSite, NOW } from '../support/sites.ts';

const cache = tempFolder();

it.each([NOW, new Date('2040-01-01T00:00:00Z')])('builds the example site without a problem at %s', async (now) => {
  const { problems, manifest, read } = await buildSite(PROJECT, { strict: true, now, cache });
  expect(problems).toEqual([]);
  expect(manifest.urls['/?p=7']).toMatchObject({ kind: 'redirect', to: '/blog/why-a-pi/' });
  expect(read('pl/projekty/index.html')).toContain('href="/pl/wpisy/dioda/"');
  expect(read('contact/index.html')).not.toContain('<form');
});
