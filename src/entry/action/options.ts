import { hostname } from 'node:os';
import type { HostOptions, ReleaseOptions, Revision } from '../../deploy/types.ts';
import { plainProgress } from '../report/plain-progress.ts';
import type { Job } from './job.ts';
import { log } from './log.ts';

export function hostOptions({ inputs, runner, signal }: Job): HostOptions {
  return {
    ...inputs.host,
    owner: runner.runUrl ?? `a workflow on ${hostname()}`,
    signal,
    onProgress: plainProgress(log),
  };
}

export function releaseOptions({ inputs }: Job, revision: Revision | undefined): ReleaseOptions {
  const { keepReleases, dryRun, force, onLostUrl } = inputs;
  return { keepReleases, dryRun, force, onLostUrl, revision };
}
