import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from '../core/hash.ts';
import { readRevision } from '../interface/revision.ts';
import type { Inputs } from './inputs.ts';
import type { Runner } from './runner.ts';

export interface Checkout {
  serverUrl: string;
  repository: string;
  ref: string;
  folder: string;
}

/** Holds the commit that we checked out. */
export const CHECKOUT_MARK = '.git/site-action-checkout';

export function isOwnRepository({ repository }: Inputs, runner: Runner): boolean {
  return !repository || repository.toLowerCase() === runner.repository.toLowerCase();
}

/**
 * What we left in the workspace: a commit, or an empty string if that checkout did not finish. A self-hosted runner
 * keeps its workspace, and that old commit must not pass for a checkout by an earlier step.
 */
async function leftByUs(workspace: string): Promise<string | undefined> {
  const mark = join(workspace, CHECKOUT_MARK);
  if (!existsSync(mark)) return undefined;
  const commit = readFileSync(mark, 'utf8');
  const head = await readRevision(workspace);
  return (head?.commit ?? '') === commit ? commit : undefined;
}

/** What to check out, or nothing when the workspace has the site. Files that are not ours are never replaced. */
export async function planCheckout(inputs: Inputs, runner: Runner): Promise<Checkout | undefined> {
  const { workspace, serverUrl } = runner;
  const own = isOwnRepository(inputs, runner);
  const repository = inputs.repository ?? runner.repository;
  const ref = inputs.ref ?? (own ? (runner.commit ?? runner.ref) : undefined) ?? 'HEAD';
  if (own) {
    const ours = await leftByUs(workspace);
    if (ours === ref) return undefined;
    const isEmpty = !existsSync(workspace) || readdirSync(workspace).length === 0;
    if (isEmpty || ours !== undefined) return { serverUrl, repository, ref, folder: workspace };
    if (!inputs.repository && !inputs.ref) return undefined;
  }
  return { serverUrl, repository, ref, folder: join(runner.temp, `checkout-${fingerprint(repository).slice(0, 12)}`) };
}
