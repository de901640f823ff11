import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from '../../core/hash.ts';
import type { Inputs } from '../options/inputs.ts';
import { readMark } from './checkout-mark.ts';
import type { Runner } from './runner.ts';

export interface Checkout {
  serverUrl: string;
  repository: string;
  ref: string;
  folder: string;
}

export function isOwnRepository({ repository }: Inputs, runner: Runner): boolean {
  return !repository || repository.toLowerCase() === runner.repository.toLowerCase();
}

/** What to check out, or nothing when the workspace has the site. Files that are not ours are never replaced. */
export function planCheckout(inputs: Inputs, runner: Runner): Checkout | undefined {
  const { workspace, serverUrl } = runner;
  const own = isOwnRepository(inputs, runner);
  const repository = inputs.repository ?? runner.repository;
  const ref = inputs.ref ?? (own ? (runner.commit ?? runner.ref) : undefined) ?? 'HEAD';
  if (own) {
    const ours = readMark(workspace);
    if (ours?.commit === ref) return undefined;
    const isEmpty = !existsSync(workspace) || readdirSync(workspace).length === 0;
    if (isEmpty || ours) return { serverUrl, repository, ref, folder: workspace };
    if (!inputs.repository && !inputs.ref) return undefined;
  }
  return { serverUrl, repository, ref, folder: join(runner.temp, `checkout-${fingerprint(repository).slice(0, 12)}`) };
}
