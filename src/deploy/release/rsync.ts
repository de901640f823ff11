import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Socket } from 'node:net';
import { codeOf, failure } from '../../core/problems.ts';
import { excerpt, hostFailure, knownCause } from '../host/causes.ts';
import type { Host } from '../host/host.ts';
import { ConnectionError, connectionLost, ignore, tailOf } from '../host/link.ts';
import { IDENTITY_SCRIPT } from '../host/scripts.ts';
import { call, quote, Shell } from '../host/shell.ts';
import { OWN_FOLDER } from '../host/state.ts';
import { within } from '../timeouts.ts';

/**
 * rsync's "remote shell". It writes the server's arguments to descriptor 3, then joins rsync to that descriptor, and
 * ends when the server does. So rsync travels over the verified connection: no second login, no key file for `ssh`.
 */
const BRIDGE = `/bin/sh -c 'printf "%s\\t" "$@" >&3; echo >&3; exec 4<&0; cat <&4 >&3 & exec cat <&3'`;

/**
 * `--checksum` finds the files that an interrupted run has delivered. `--inplace` keeps the start of the one that it
 * was sending, however it ended, and the next try sends the rest. `--delete-before` frees the room of unwanted ones.
 */
const FLAGS = ['--recursive', '--checksum', '--inplace', '--delete-before', '--compress', '--blocking-io'];

/** What rsync says when it was stopped, or its other end went away. */
const CUT_OFF = /received SIG|connection unexpectedly closed/;

export function missingRsync(where: 'the host' | 'this machine'): Error {
  return failure(`rsync is not installed on ${where}.`, 'Install it there: `sudo apt-get install rsync`.');
}

/** Starts a shell in the upload folder. Its process is noted in the lock, so clearing the lock also stops rsync. */
export function startReceiver(host: Host, signal?: AbortSignal): Promise<Shell> {
  const enter = [
    call('cd', host.target.path.replace(/^(?!\/)/, './')),
    `identity_of $$ >${quote(`${host.lock}/rsync`)}`,
    `mkdir -p ${OWN_FOLDER}/upload`,
    `cd ${OWN_FOLDER}/upload`,
  ];
  const explain = (said: string): Error =>
    said ? hostFailure('start the upload', said, host.target.path) : connectionLost();
  // A failure ends the shell, so rsync and its `--delete` can run in no other folder.
  const script = `umask 022\n${IDENTITY_SCRIPT}\n${enter.join(' && ')} || exit`;
  return Shell.start(host.link, host.takeShell(), script, signal, explain);
}

/** Makes the receiver's folder equal to `folder`. Only what differs from a file in one of `bases` is sent. */
export async function rsync(
  host: Host,
  receiver: Shell,
  folder: string,
  bases: string[],
  signal?: AbortSignal,
): Promise<void> {
  const flags = [...FLAGS, '--rsh', BRIDGE, ...bases.map((basis) => `--copy-dest=${basis}`)];
  const sender = spawn('rsync', [...flags, './', 'host:.'], {
    cwd: folder,
    signal,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const [, , errorOutput, bridge] = sender.stdio;
  const exited = once(sender, 'exit').catch((error: unknown) => {
    throw codeOf(error) === 'ENOENT' ? missingRsync('this machine') : error;
  });
  if (!errorOutput || !(bridge instanceof Socket)) throw new Error(`rsync did not start: ${await exited}`);
  const errors = tailOf(errorOutput);
  const { input, output, ended } = receiver.process;
  bridge.on('error', ignore);
  const joined = readArguments(bridge).then(async (words) => {
    await receiver.replaceWith(call('rsync', ...words.slice(1)));
    bridge.pipe(input);
    output.pipe(bridge);
    // An rsync that is stuck in a write would never learn that the server has gone.
    void ended.then(() => bridge.unpipe(input).resume());
  });
  try {
    const [status] = await Promise.race([exited, joined.then(() => exited)]);
    if (status === 0) return;
    input.end();
    const said = `${await within(2, ended, connectionLost).catch(() => '')}\n${errors()}`;
    throw whyFailed(host, said);
  } finally {
    sender.kill();
    bridge.destroy();
  }
}

function whyFailed({ link, target }: Host, said: string): Error {
  if (!link.isOpen()) return connectionLost();
  const message = `rsync failed: ${excerpt(said)}`;
  return knownCause(said, target.path) ?? (CUT_OFF.test(said) ? new ConnectionError(message) : failure(message));
}

/** Takes the bridge's first line, and leaves the rest unread. */
function readArguments(bridge: Socket): Promise<string[]> {
  return new Promise((resolve) => {
    let received = Buffer.alloc(0);
    const receive = (chunk: Buffer): void => {
      received = Buffer.concat([received, chunk]);
      const end = received.indexOf('\n');
      if (end < 0) return;
      bridge.off('data', receive).pause();
      bridge.unshift(received.subarray(end + 1));
      resolve(received.toString('utf8', 0, end - 1).split('\t'));
    };
    bridge.on('data', receive);
  });
}
