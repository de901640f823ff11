import { isError } from '../../core/problems.ts';
import { problemsOf } from '../report/describe.ts';
import { annotate } from './annotations.ts';
import { type Outcome, runCommand } from './commands.ts';
import { recordDeployment } from './deployment.ts';
import { learnHosts, maskHosts } from './host-mask.ts';
import { readInputs } from './inputs.ts';
import { type Job, planJob } from './job.ts';
import { log } from './log.ts';
import { setOutputs } from './outputs.ts';
import { trustCheckouts } from './remote.ts';
import { readRunner } from './runner.ts';
import { forgetSecrets, maskSecrets } from './secrets.ts';
import { readSiteUrl } from './site-url.ts';
import { writeSummary } from './summary.ts';

/** Runs the step, and gives its exit status. */
export async function run(signal: AbortSignal): Promise<number> {
  let job: Job | undefined;
  let outcome: Outcome;
  try {
    maskSecrets();
    learnHosts();
    const inputs = readInputs();
    forgetSecrets(process.env);
    trustCheckouts(process.env);
    job = await planJob(inputs, readRunner(process.env), signal);
    outcome = await runCommand(job);
  } catch (error) {
    outcome = { lines: [], problems: problemsOf(error, signal) };
  }
  const siteUrl = outcome.manifest?.baseUrl ?? outcome.deploy?.baseUrl ?? outcome.status?.url;
  maskHosts(siteUrl ?? (job && (await readSiteUrl(job))));
  annotate(outcome.problems, job?.siteInRepository);
  for (const line of outcome.lines) log(line);
  setOutputs(outcome);
  await writeSummary(outcome);
  if (job && !signal.aborted) await Promise.all([recordDeployment(job, outcome), outcome.saveCache?.()]);
  return outcome.problems.some(isError) ? 1 : 0;
}
