import { join, relative, resolve, sep } from 'node:path';
import { fingerprint } from '../../core/hash.ts';
import { failure } from '../../core/problems.ts';
import type { Inputs } from '../options/inputs.ts';
import { type Checkout, isOwnRepository, planCheckout } from './checkout-plan.ts';
import type { Access } from './remote.ts';
import type { Runner } from './runner.ts';
import { checkoutsAround } from './workspace.ts';

/** What this step is to do, and where. */
export interface Job {
  command: Inputs['command'];
  inputs: Inputs;
  runner: Runner;
  signal: AbortSignal;
  access: Access;
  /** Tells this site's cache and folders from those of another in the same workflow. */
  siteKey: string;
  ownRepository: boolean;
  checkout?: Checkout;
  /** The absolute path of the folder that holds `content/`. */
  site: string;
  /** The same folder as its repository names it, for annotations. */
  siteInRepository: string;
  /** The absolute path of the build folder. */
  output: string;
}

export async function planJob(inputs: Inputs, runner: Runner, signal: AbortSignal): Promise<Job> {
  const command = inputs.command === 'publish' && runner.isPullRequest ? 'build' : inputs.command;
  if (command !== 'build' && !inputs.target) {
    throw failure(
      `The input \`target\` is empty, and \`${command}\` needs it.`,
      'Set it to a place such as deploy@pi.example.com:/srv/site. If it comes from a secret or a variable, check that this exists.',
    );
  }
  const siteKey = fingerprint(inputs.repository ?? runner.repository, inputs.path).slice(0, 12);
  const builds = command === 'build' || command === 'publish';
  const checkout = builds ? await planCheckout(inputs, runner) : undefined;
  const root = checkout?.folder ?? runner.workspace;
  const site = resolve(root, inputs.path);
  // An earlier step may have checked the repository out below the workspace.
  const [repositoryFolder = root] = checkout ? [] : checkoutsAround(site, root);
  return {
    command,
    inputs,
    runner,
    signal,
    access: { serverUrl: runner.serverUrl, token: inputs.token, signal },
    siteKey,
    ownRepository: isOwnRepository(inputs, runner),
    checkout,
    site,
    siteInRepository: relative(repositoryFolder, site).replaceAll(sep, '/'),
    output: resolve(runner.workspace, inputs.output ?? join(runner.temp, `build-${siteKey}`)),
  };
}
