import { type SpawnOptions, spawn } from 'node:child_process';

const MAX_ERROR_LENGTH = 2000;

/**
 * Runs a program to its end, and gives its standard output. A failure throws the last of its output;
 * a program that is not installed throws with the code `ENOENT`.
 */
export function runProgram(program: string, args: string[], options: SpawnOptions = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'], killSignal: 'SIGKILL' });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text;
      });
    }
    child.on('error', (error) => {
      // The program's own children may hold these open, and would keep this process alive.
      child.stdout.destroy();
      child.stderr.destroy();
      reject(error);
    });
    child.on('close', (status) => {
      if (status === 0) resolve(output.stdout);
      else
        reject(new Error(output.stderr.trim().slice(-MAX_ERROR_LENGTH) || `${program} ended with status ${status}.`));
    });
  });
}
