// Bundled and run by bundled.test.ts, for what only a real process shows: module loading and reloading.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FolderCache } from '../../src/core/cache/folder-cache.ts';
import { renderDocuments } from '../../src/render/markdown/render-documents.ts';
import { setupOf, sourceOf } from './documents.ts';

const siteRoot = process.argv[2];
const { layouts, runs } = JSON.parse(readFileSync(join(siteRoot, 'plan.json'), 'utf8'));
const cache = new FolderCache(join(siteRoot, 'cache'));
const results = [];
for (const { bodies, write = {} } of runs) {
  for (const [name, text] of Object.entries(write)) writeFileSync(join(siteRoot, name), text);
  const sources = bodies.map((body) => sourceOf(body));
  const documents = await renderDocuments(sources, setupOf({ siteRoot, layouts }), {
    cache,
    tools: { satteri: async () => undefined },
  });
  results.push(documents.map(({ digest, excerpt, problems }) => ({ digest, excerpt, problems })));
}
cache.save({ prune: true });
console.log(JSON.stringify(results));
