// The two sides. Each starts from a fresh checkout, which is not timed. `command` is `publish` or `build`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkOut, checkOutForHugo } from './blog.mjs';
import { runCommands, timed, watchingHost } from './measure.mjs';
import { makeRunner, PROJECT } from './stand-ins.mjs';
import { verifySite } from './verify.mjs';

const PAGEFIND = join(PROJECT, `node_modules/@pagefind/${process.platform}-${process.arch}/bin/pagefind_extended`);

/** @actions/cache uses today's protocol only for GitHub's own names and `.localhost`. Nothing connects to it. */
const REPOSITORY_URL = 'http://github.localhost/owner/blog';

const remove = (folder) => rmSync(folder, { recursive: true, force: true });

function hostedRunnerVariables(github, blog) {
  return {
    RUNNER_ENVIRONMENT: 'github-hosted',
    GITHUB_SERVER_URL: new URL(REPOSITORY_URL).origin,
    GIT_CONFIG_PARAMETERS: `'url.file://${blog.folder}.insteadOf=${REPOSITORY_URL}'`,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RESULTS_URL: github.url,
    ACTIONS_RUNTIME_TOKEN: 'runtime',
  };
}

/** Sizes in MB of what the next run would restore: the newest entry and those that its key names. */
function cacheSizes({ caches }, countBefore) {
  const archives = (entries) => Buffer.concat(entries.map(({ archive }) => archive));
  const input = archives(caches.filter(({ key }) => caches.at(-1).key.includes(key)));
  const unpacked = Number(execFileSync('sh', ['-c', 'zstd -d | wc -c'], { input }));
  return {
    unpacked: unpacked / 1e6,
    packed: input.length / 1e6,
    saved: archives(caches.slice(countBefore)).length / 1e6,
  };
}

/** The action, on a hosted runner: all that it keeps between runs is in the Actions cache. */
export function ours({ host, github }, blog) {
  const runner = makeRunner(github);
  const { path, target } = host.newTarget();
  const hostInputs = {
    target,
    'ssh-key': readFileSync(host.key, 'utf8'),
    'ssh-port': host.port,
    'ssh-known-hosts': readFileSync(host.knownHosts, 'utf8'),
    // Neither side has an nginx to reload.
    'nginx-command': 'none',
  };
  const dropCache = () => github.caches.splice(0);
  let lastBuilt;
  dropCache();

  async function run(command) {
    checkOut(blog, runner.workspace, REPOSITORY_URL);
    remove(runner.toolCache);
    await runner.beginJob();
    const inputs = command === 'publish' ? hostInputs : { command };
    const options = { commit: blog.commit, sameJob: true, env: hostedRunnerVariables(github, blog) };
    const entries = github.caches.length;
    const { result, ...figures } = await watchingHost(host, path, () => timed(() => runner.start(inputs, options)));
    const { status, log, outputs } = result;

    assert.equal(status, 0, log);
    assert(
      !existsSync(join(runner.toolCache, 'site-action/native')),
      'The run installed packages. Run `npm ci` first.',
    );
    assert.doesNotMatch(log, /Failed to (?:restore|save)|without the Actions cache/);
    if (entries > 0) assert.match(log, /Cache restored successfully/);
    if (lastBuilt !== blog.commit) assert(github.caches.length > entries, `No cache was saved:\n${log}`);
    lastBuilt = blog.commit;
    // Only a run that leaves images on the host, instead of encoding them again, writes no build folder.
    const leavesImages = entries === 0 && command === 'publish' && blog.posts[0].hasPhoto;
    const built = leavesImages ? {} : verifySite(join(outputs.output, 'public'), blog);
    const live = command === 'publish' ? verifySite(join(path, 'current/public'), blog) : {};
    return { ...figures, ...built, ...live, ...cacheSizes(github, entries) };
  }

  return {
    run,
    dropCache,
    reset() {
      dropCache();
      for (const folder of [path, runner.workspace, runner.temp]) remove(folder);
    },
  };
}

/** Hugo, Pagefind and, to publish, rsync. */
export function peer({ host, work }, blog) {
  const checkout = join(work, 'peer');
  const { path, target } = host.newTarget();
  const ssh = `ssh -F none -p ${host.port} -i ${host.key} -o UserKnownHostsFile=${host.knownHosts} -o BatchMode=yes`;
  const build = [
    ['hugo', '--quiet'],
    [PAGEFIND, '--site', 'public', '--silent'],
  ];
  const commands = { build, publish: [...build, ['rsync', '-az', '--delete', '-e', ssh, 'public/', target]] };
  return {
    async run(command) {
      checkOutForHugo(blog, checkout);
      const figures = await watchingHost(host, path, () => runCommands(commands[command], checkout));
      return { ...figures, ...verifySite(command === 'publish' ? path : join(checkout, 'public'), blog) };
    },
    reset: () => remove(path),
  };
}
