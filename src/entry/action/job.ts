import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fingerprint } from '../../core/hash.ts';
import { failure } from '../../core/problems.ts';
import type { Inputs } from '../options/inputs.ts';
import { type Checkout, isOwnRepository, planCheckout } from './checkout-plan.ts';
import type { Runner } from './runner.ts';

/** What this step is to do, and where. */
export interface Job {
  command: Inputs['command'];
  inputs: Inputs;
  runner: Runner;
  signal: AbortSignal;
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

/** An earlier step may have checked the repository out below `root`. */
function repositoryFolder(folder: string, root: string): string {
  if (!folder.startsWith(root + sep)) return root;
  return existsSync(join(folder, '.git')) ? folder : repositoryFolder(dirname(folder), root);
}

export function planJob(inputs: Inputs, runner: Runner, signal: AbortSignal): Job {
  const command = inputs.command === 'publish' && runner.isPullRequest ? 'build' : inputs.command;
  if (command !== 'build' && !inputs.target) {
    throw failure(
      `The input \`target\` is empty, and \`${command}\` needs it.`,
      'Set it to a place such as deploy@pi.example.com:/srv/site. If it comes from a secret or a variable, check that this exists.',
    );
  }
  const siteKey = fingerprint(inputs.repository ?? runner.repository, inputs.path).slice(0, 12);
  const builds = command === 'build' || command === 'publish';
  const checkout = builds ? planCheckout(inputs, runner) : undefined;
  const root = checkout?.folder ?? runner.workspace;
  const site = resolve(root, inputs.path);
  return {
    command,
    inputs,
    runner,
    signal,
    siteKey,
    ownRepository: isOwnRepository(inputs, runner),
    checkout,
    site,
    siteInRepository: relative(repositoryFolder(site, root), site).replaceAll(sep, '/'),
    output: resolve(runner.workspace, inputs.output ?? join(runner.temp, `build-${siteKey}`)),
  };
}
