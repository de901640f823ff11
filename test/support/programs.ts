import { spawn } from 'node:child_process';

/** This machine's environment, which npm needs, without what a real runner or a terminal adds. */
export function plainEnvironment() {
  const dropped = /^(?:GITHUB_|ACTIONS_|RUNNER_|INPUT_|SSH_|GIT_|NODE_PATH$|NO_COLOR$|FORCE_COLOR$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !dropped.test(name)));
}

/** Starts a program. `output` fills as it runs; `ended` gives that with the exit status. */
export function startProgram(program, args, options = {}) {
  const child = spawn(program, args, { env: plainEnvironment(), ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
  return { child, output, ended };
}

export function runProgram(program, args, options) {
  return startProgram(program, args, options).ended;
}
