// The two sides. Each starts from a fresh checkout, which is not timed. `command` is `publish` or `build`.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkOut, checkOutForHugo } from './blog.mjs';
import { folderMegabytes, runCommands, timed, watchingHost } from './measure.mjs';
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

function cacheSizes(runner, github) {
  const temp = join(runner.temp, 'site-action');
  const folder = readdirSync(temp).find((name) => name.startsWith('cache-'));
  return { unpacked: folderMegabytes(join(temp, folder)), packed: github.caches.at(-1).archive.length / 1e6 };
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

  async function run(command) {
    checkOut(blog, runner.workspace, REPOSITORY_URL);
    remove(runner.toolCache);
    await runner.beginJob();
    const inputs = command === 'publish' ? hostInputs : { command };
    const options = { commit: blog.commit, sameJob: true, env: hostedRunnerVariables(github, blog) };
    github.caches.splice(0, github.caches.length - 1);
    const [restorable] = github.caches;
    const { result, ...figures } = await watchingHost(host, path, () => timed(() => runner.start(inputs, options)));
    const { status, log, outputs } = result;

    assert.equal(status, 0, log);
    assert(
      !existsSync(join(runner.toolCache, 'site-action/native')),
      'The run installed packages. Run `npm ci` first.',
    );
    if (restorable) assert.match(log, /Cache restored successfully/);
    if (lastBuilt !== blog.commit) assert.notEqual(github.caches.at(-1), restorable, `No cache was saved:\n${log}`);
    lastBuilt = blog.commit;
    // Only a run that leaves images on the host, instead of encoding them again, writes no build folder.
    const leavesImages = !restorable && command === 'publish' && blog.posts[0].hasPhoto;
    const built = leavesImages ? {} : verifySite(join(outputs.output, 'public'), blog);
    const live = command === 'publish' ? verifySite(join(path, 'current/public'), blog) : {};
    return { ...figures, ...built, ...live, ...cacheSizes(runner, github) };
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
