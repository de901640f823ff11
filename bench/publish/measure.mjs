import { spawn } from 'node:child_process';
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

export async function runCommand([program, ...args], cwd) {
  const start = performance.now();
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  let peak = 0;
  const sampler = setInterval(() => {
    peak = Math.max(peak, residentMemory(child.pid));
  }, 50);
  const [[status], errors] = await Promise.all([once(child, 'exit'), text(child.stderr)]).finally(() =>
    clearInterval(sampler),
  );
  if (status !== 0) throw new Error(`${program} failed:\n${errors}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: peak / 1024 };
}

/** Runs commands one after another, and sees from outside what they did to the host. */
export async function measure(commands, cwd, host, hostFolder) {
  const before = filesOnHost(hostFolder);
  const bytesBefore = host.bytesSent();
  const runs = [];
  for (const command of commands) runs.push(await runCommand(command, cwd));
  const written = [...filesOnHost(hostFolder)].filter(([identity]) => !before.has(identity)).map(([, path]) => path);
  return {
    seconds: runs.reduce((sum, run) => sum + run.seconds, 0),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
    files: written.length,
    images: written.filter((path) => path.includes('/media/')).length,
    kilobytes: (host.bytesSent() - bytesBefore) / 1000,
  };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function medians(runs) {
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, median(runs.map((run) => run[name]))]));
}
