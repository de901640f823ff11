import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { memoryCache } from '../../core/cache/memory-cache.ts';
import type { Job } from './job.ts';

async function configuredUrl({ site, inputs }: Job): Promise<string | undefined> {
  const [{ loadConfig }, { walkFolder }] = await Promise.all([
    import('../../content/config/load-config.ts'),
    import('../../content/walk.ts'),
  ]);
  const { value } = await loadConfig(walkFolder(site, 'content').files, memoryCache(), inputs.baseUrl);
  return value?.config.baseUrl;
}

/** The site's address after a failed run, which has no manifest to tell it. */
export function readSiteUrl(job: Job): Promise<string | undefined> {
  const built = async (): Promise<string> =>
    JSON.parse(await readFile(join(job.output, 'manifest.json'), 'utf8')).baseUrl;
  return (job.command === 'deploy' ? built() : configuredUrl(job)).catch(() => undefined);
}
