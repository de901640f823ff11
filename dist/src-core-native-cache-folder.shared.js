// src/core/native/cache-folder.ts
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
function userCacheFolder(env, platform = process.platform) {
  const home = env.HOME || homedir();
  if (env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)) return join(env.XDG_CACHE_HOME, "site-action");
  if (platform === "win32" && env.LOCALAPPDATA) return join(env.LOCALAPPDATA, "site-action");
  return join(home, platform === "darwin" ? "Library/Caches" : ".cache", "site-action");
}
function toolCacheFolder(env) {
  return env.RUNNER_TOOL_CACHE ? join(env.RUNNER_TOOL_CACHE, "site-action") : userCacheFolder(env);
}

export {
  userCacheFolder,
  toolCacheFolder
};
