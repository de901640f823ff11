import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Our folder in the place where this system keeps a user's caches. */
export function userCacheFolder(env: NodeJS.ProcessEnv, platform: NodeJS.Platform = process.platform): string {
  const home = env.HOME || homedir();
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return join(env.XDG_CACHE_HOME, 'site-action');
  if (platform === 'win32' && env.LOCALAPPDATA) return join(env.LOCALAPPDATA, 'site-action');
  return join(home, platform === 'darwin' ? 'Library/Caches' : '.cache', 'site-action');
}

/** Our folder in a runner's tool cache. */
export function toolCacheFolder(env: NodeJS.ProcessEnv): string {
  return env.RUNNER_TOOL_CACHE ? join(env.RUNNER_TOOL_CACHE, 'site-action') : userCacheFolder(env);
}
