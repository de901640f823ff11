import { setTimeout as sleep } from 'node:timers/promises';
import type { Manifest } from '../../core/build.ts';
import { checkHealth } from '../health/check.ts';
import { excerpt, hostFailure, nginxFailure, WRAPPER } from '../host/causes.ts';
import { NGINX_RELOAD_FAILED, NGINX_TEST_FAILED, NGINX_TESTED } from '../host/scripts.ts';
import { call } from '../host/shell.ts';
import { includesKey } from '../manifest.ts';
import type { Run } from '../run.ts';

/** `nginx -s reload` only sends a signal, and old workers answer beside the new ones for a tenth of a second. */
const RELOAD_MILLISECONDS = 200;

export interface Activation {
  release: string;
  manifest: Manifest;
  /** For a new release: where it was assembled, its record, and the releases that go once it is live. */
  fresh?: { folder: string; record: string[]; prune: string[] };
  force?: boolean;
}

/** Whether nginx may be running other includes than these. */
export function needsReload({ state }: Run, manifest: Manifest): boolean {
  const key = includesKey(manifest);
  return state.loadedIncludes !== key || !state.manifest || includesKey(state.manifest) !== key;
}

/** Makes a release live, under the lock. On any failure the host goes back to the previous one. */
export async function activate(run: Run, { release, manifest, fresh, force }: Activation): Promise<void> {
  const { host } = run;
  const { healthUrl } = run.options;
  const reloads = Boolean(run.nginxCommand) && (force || needsReload(run, manifest));
  const steps = [
    ...(fresh ? [call('record', release, ...fresh.record)] : []),
    call('activate', release, fresh?.folder ?? '-', reloads ? includesKey(manifest) : ''),
    // With no health check to wait for, the host finishes even if we are gone.
    ...(healthUrl ? [] : ['confirm']),
  ];
  const { status, output } = await run.step('switch', 'Switching', () => host.attempt(steps.join(' && ')));
  const said = output.toString().split(NGINX_TESTED).at(-1) ?? '';
  if (status === NGINX_TEST_FAILED) throw nginxFailure('test', said);
  if (status === NGINX_RELOAD_FAILED) throw nginxFailure('reload', said);
  if (status !== 0) throw hostFailure('switch the release', said, host.target.path);

  if (healthUrl) {
    // If this throws, unlocking undoes the switch.
    await run.step('health', 'Checking health', () => checkHealth(run, healthUrl, manifest));
    await host.run('confirm the release', 'confirm');
  }
  noteUnmanagedNginx(run, manifest);
  await Promise.all([fresh && prune(run, fresh.prune), reloads && sleep(RELOAD_MILLISECONDS)]);
}

async function prune(run: Run, releases: string[]): Promise<void> {
  const { status, output } = await run.step('prune', 'Pruning', () => run.host.attempt(call('prune', ...releases)));
  if (status === 0) return;
  run.problems.push({
    severity: 'warning',
    message: `The new release is live, but old ones could not be removed: ${excerpt(output.toString())}`,
    hint: 'Remove .site-action/trash in the target by hand.',
  });
}

function noteUnmanagedNginx({ nginxCommand, options, state, host, problems }: Run, manifest: Manifest): void {
  if (nginxCommand || options.nginxCommand?.trim()) return;
  if (state.manifest && includesKey(state.manifest) === includesKey(manifest)) return;
  problems.push({
    severity: host.target.remote ? 'warning' : 'notice',
    message: `nginx was not tested or reloaded, as ${WRAPPER} is not installed. New redirects and headers need a reload.`,
    hint: 'Run the set-up script on the host, or set `nginx-command`; `none` says that this is intended.',
  });
}
