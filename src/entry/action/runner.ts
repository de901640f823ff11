import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { toolCacheFolder } from '../../core/native/cache-folder.ts';

/** What the runner says about this run. */
export interface Runner {
  workspace: string;
  /** Ours, and emptied after the job. */
  temp: string;
  /** Ours, and kept between jobs on a self-hosted runner. */
  toolCache: string;
  serverUrl: string;
  repository: string;
  isPrivate: boolean;
  event: string;
  /** A pull request's code is not reviewed yet, and from a fork it has no secrets. */
  isPullRequest: boolean;
  ref?: string;
  commit?: string;
  /** Milliseconds since 1970. Only a push tells it. */
  committedAt?: number;
  runUrl?: string;
  hasCacheService: boolean;
}

interface EventPayload {
  repository?: { private?: boolean };
  head_commit?: { timestamp?: string } | null;
}

function readPayload(path: string | undefined): EventPayload {
  try {
    return JSON.parse(readFileSync(path ?? '', 'utf8')) ?? {};
  } catch {
    return {};
  }
}

export function readRunner(env: NodeJS.ProcessEnv): Runner {
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
  const repository = env.GITHUB_REPOSITORY ?? '';
  const event = env.GITHUB_EVENT_NAME ?? '';
  return {
    workspace: resolve(env.GITHUB_WORKSPACE ?? '.'),
    temp: join(env.RUNNER_TEMP || tmpdir(), 'site-action'),
    toolCache: toolCacheFolder(env),
    serverUrl,
    repository,
    isPrivate: payload.repository?.private === true,
    event,
    isPullRequest: event.startsWith('pull_request') || event === 'merge_group',
    ref: env.GITHUB_REF || undefined,
    commit: env.GITHUB_SHA || undefined,
    committedAt: Date.parse(payload.head_commit?.timestamp ?? '') || undefined,
    runUrl: env.GITHUB_RUN_ID ? `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}` : undefined,
    hasCacheService: Boolean(env.ACTIONS_RESULTS_URL || env.ACTIONS_CACHE_URL),
  };
}
