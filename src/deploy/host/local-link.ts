import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, Socket } from 'node:net';
import { messageOf } from '../../core/problems.ts';
import { ignore, type Link, tailOf } from './link.ts';

/** This machine as a host. */
export function localLink(): Link {
  const cleanups: (() => void)[] = [];
  return {
    startShell() {
      // In a process group of its own, so that it can restore the site and unlock when our group is killed.
      const shell = spawn('/bin/sh', [], { detached: true });
      const errors = tailOf(shell.stderr);
      shell.stdin.on('error', ignore);
      cleanups.push(() => {
        shell.stdin.end();
        for (const handle of [shell.stdout, shell.stderr]) if (handle instanceof Socket) handle.unref();
        shell.unref();
      });
      return { input: shell.stdin, output: shell.stdout, ended: once(shell, 'exit').then(errors, messageOf) };
    },
    async dial(host, port) {
      const socket = connect(port, host);
      cleanups.push(() => socket.destroy());
      await once(socket, 'connect');
      return socket;
    },
    isOpen: () => true,
    bytesSent: () => 0,
    close() {
      for (const cleanUp of cleanups.splice(0)) cleanUp();
    },
  };
}
