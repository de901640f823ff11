import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { checkOut } from './blog.mjs';
import { measure } from './measure.mjs';

const PROJECT = resolve(import.meta.dirname, '../..');
export const CLI = join(PROJECT, 'dist/cli.js');
const PAGEFIND = join(PROJECT, `node_modules/@pagefind/${process.platform}-${process.arch}/bin/pagefind_extended`);

function pipeline({ work, host, blog }, name, overlay, commandsFor) {
  const cache = join(work, `${name}-cache`);
  const { path, target } = host.newTarget();
  const dropCache = () => rmSync(cache, { recursive: true, force: true });
  return {
    dropCache,
    reset() {
      dropCache();
      rmSync(path, { recursive: true, force: true });
    },
    run() {
      const checkout = join(work, name);
      checkOut(blog, checkout, overlay);
      return measure(commandsFor(target, cache), checkout, host, path);
    },
  };
}

export function ours(bench) {
  const { port, key, knownHosts } = bench.host;
  const ssh = ['--ssh-port', String(port), '--ssh-key', key, '--ssh-known-hosts', knownHosts];
  // Neither pipeline has an nginx to reload.
  return pipeline(bench, 'ours', undefined, (target, cache) => [
    [process.execPath, CLI, 'publish', '--target', target, '--cache', cache, '--nginx-command', 'none', ...ssh],
  ]);
}

export function peer(bench) {
  const { port, key, knownHosts } = bench.host;
  const ssh = `ssh -F none -p ${port} -i ${key} -o UserKnownHostsFile=${knownHosts} -o BatchMode=yes`;
  return pipeline(bench, 'peer', 'hugo', (target) => [
    ['hugo', '--quiet'],
    [PAGEFIND, '--site', 'public', '--silent'],
    ['rsync', '-az', '--delete', '-e', ssh, 'public/', target],
  ]);
}
