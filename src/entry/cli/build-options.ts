import { basename, join, resolve } from 'node:path';
import { fingerprint } from '../../core/hash.ts';
import { userCacheFolder } from '../../core/native/cache-folder.ts';
import type { BuildOptions, BuildResult } from '../../pipeline/types.ts';
import { isoTime, nonEmpty, webAddress } from '../options/values.ts';
import { countUrls } from '../report/describe.ts';
import type { CommandContext } from './command.ts';
import type { Flags, FlagValues } from './flags.ts';

export const SITE_OPERAND = { usage: '[SITE]', min: 0, max: 1 };

export const BUILD_FLAGS = {
  cache: { value: 'DIR', parse: nonEmpty, help: 'Where to keep work between runs (default: in your cache folder)' },
  'no-cache': { help: 'Read and keep nothing between runs' },
  'base-url': { value: 'URL', parse: webAddress, help: "The site's address, in place of base_url" },
  now: { value: 'ISO', parse: isoTime, help: 'The time that decides which posts are due (default: the clock)' },
  drafts: { help: 'Include drafts' },
  future: { help: 'Include scheduled posts' },
  strict: { help: 'Treat warnings as errors' },
} as const satisfies Flags;

function siteCacheFolder(site: string, env: NodeJS.ProcessEnv): string {
  return join(userCacheFolder(env), 'sites', `${basename(site).slice(0, 40)}-${fingerprint(site).slice(0, 12)}`);
}

/** The pipeline's options for the SITE operand and `BUILD_FLAGS`. Problems get their code frames from this site. */
export function buildOptions(
  folder: string | undefined,
  flags: FlagValues<typeof BUILD_FLAGS>,
  { env, signal, output, tools }: CommandContext,
): BuildOptions {
  const site = resolve(folder ?? '.');
  output.useSite(site);
  return {
    site,
    cache: flags['no-cache'] ? undefined : resolve(flags.cache ?? siteCacheFolder(site, env)),
    baseUrl: flags['base-url'],
    now: flags.now ?? new Date(),
    drafts: flags.drafts,
    future: flags.future,
    strict: flags.strict,
    tools,
    signal,
    onProgress: output.progress,
  };
}

/** A build, for `--json`. */
export function buildData({ manifest, timings }: BuildResult, output?: string): Record<string, unknown> {
  return { url: manifest.baseUrl, ...countUrls(manifest), output, nextPublishAt: manifest.nextPublishAt, timings };
}
