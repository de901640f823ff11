import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { filesOnHost } from './host.mjs';

/** The resident kilobytes of a process and its descendants. */
function residentMemory(pid) {
  try {
    const own = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return children.reduce((sum, child) => sum + residentMemory(child), own);
  } catch {
    return 0;
  }
}

/** The user and system time of our children that have ended, and of theirs. Linux gives it in hundredths. */
function childrenCpuSeconds() {
  const [user, system] = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ').slice(13, 15);
  return (Number(user) + Number(system)) / 100;
}

/** Times a program. `start` gives its `child`, and `ended`, a promise of its `result`. */
export async function timed(start) {
  const [began, cpuBefore] = [performance.now(), childrenCpuSeconds()];
  const { child, ended } = start();
  let peak = 0;
  const sampler = setInterval(() => {
    peak = Math.max(peak, residentMemory(child.pid));
  }, 50);
  const result = await ended.finally(() => clearInterval(sampler));
  const seconds = (performance.now() - began) / 1000;
  return { result, seconds, cpu: childrenCpuSeconds() - cpuBefore, megabytes: (peak * 1024) / 1e6 };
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
