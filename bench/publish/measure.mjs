import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { filesOnHost } from './host.mjs';

/** The fields of a process's `stat` at which the user time starts; the system time follows it. */
const CPU_FIELDS = { own: 11, endedChildren: 13 };

function cpuSeconds(pid, field) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ').slice(field);
  return (Number(user) + Number(system)) / 100;
}

/** A process, and then its descendants. */
function processTree(pid) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(status)?.[1] ?? 0);
    const pagefindCpu = /^Name:\s*pagefind/.test(status) ? cpuSeconds(pid, CPU_FIELDS.own) : 0;
    return [{ kilobytes, pagefindCpu }, ...children.flatMap(processTree)];
  } catch {
    return [];
  }
}

const sum = (items, name) => items.reduce((total, item) => total + item[name], 0);

/** Times a program. `start` gives its `child`, and `ended`, a promise of its `result`. */
export async function timed(start) {
  const [began, cpuBefore] = [performance.now(), cpuSeconds('self', CPU_FIELDS.endedChildren)];
  const { child, ended } = start();
  let [peak, pagefindCpu] = [0, 0];
  const sampler = setInterval(() => {
    const tree = processTree(child.pid);
    peak = Math.max(peak, sum(tree, 'kilobytes'));
    // The action does not wait for its Pagefind to end, so Linux leaves that time out of the children's.
    pagefindCpu = Math.max(pagefindCpu, sum(tree.slice(1), 'pagefindCpu'));
  }, 50);
  const result = await ended.finally(() => clearInterval(sampler));
  const seconds = (performance.now() - began) / 1000;
  const cpu = cpuSeconds('self', CPU_FIELDS.endedChildren) - cpuBefore + pagefindCpu;
  return { result, seconds, cpu, megabytes: (peak * 1024) / 1e6 };
}

export async function runCommand([program, ...args], cwd) {
  const { result, ...figures } = await timed(() => {
    const child = spawn(program, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
    return { child, ended: Promise.all([once(child, 'exit'), text(child.stderr)]) };
  });
  const [[status], errors] = result;
  if (status !== 0) throw new Error(`${program} failed:\n${errors}`);
  return figures;
}

/** Runs commands one after another. */
export async function runCommands(commands, cwd) {
  const total = { seconds: 0, cpu: 0, megabytes: 0 };
  for (const command of commands) {
    const { seconds, cpu, megabytes } = await runCommand(command, cwd);
    total.seconds += seconds;
    total.cpu += cpu;
    total.megabytes = Math.max(total.megabytes, megabytes);
  }
  return total;
}

/** Adds to the figures of `run` what it did to the host, as seen from outside. */
export async function watchingHost(host, folder, run) {
  const [before, bytesBefore] = [filesOnHost(folder), host.bytesSent];
  // Otherwise a run would pay for writing out what came before it.
  execFileSync('sync');
  const figures = await run();
  const written = [...filesOnHost(folder)].filter(([identity]) => !before.has(identity)).map(([, path]) => path);
  return {
    ...figures,
    files: written.length,
    images: written.filter((path) => /\.(?:jpg|webp)$/.test(path)).length,
    kilobytes: (host.bytesSent - bytesBefore) / 1000,
  };
}

export function folderMegabytes(folder) {
  return Number.parseInt(execFileSync('du', ['-sb', folder], { encoding: 'utf8' }), 10) / 1e6;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function medians(runs) {
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, median(runs.map((run) => run[name]))]));
}
