import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../core/problems.ts';
import { ignore, tailOf } from '../host/link.ts';
import type { Endpoint } from '../target.ts';

/** What carries the bytes to the first SSH server. */
export interface Wire {
  stream: Duplex;
  bytesSent(): number;
  /** What the proxy command printed, to explain a failure. Empty without one. */
  errorOutput(): Promise<string>;
  close(): void;
}

export function tcpWire({ host, port }: Endpoint): Wire {
  // Requests are small and each awaits its answer, so Nagle's algorithm would only add delay.
  const socket = connect({ host, port, noDelay: true }).on('error', ignore);
  return {
    stream: socket,
    bytesSent: () => socket.bytesWritten ?? 0,
    errorOutput: async () => '',
    close: () => socket.destroy(),
  };
}

/** Runs a command as OpenSSH's ProxyCommand does. The command may hold a secret, so no message quotes it. */
export function proxyWire(command: string, { host, port, user }: Endpoint): Wire {
  const tokens: Record<string, string> = { '%h': host, '%p': String(port), '%r': user, '%%': '%' };
  // Hosts and users were checked to hold nothing that a shell would act on.
  const script = command.replace(/%[hpr%]/g, (token) => tokens[token] ?? token);
  // The script goes through a pipe, which keeps it out of the shell's argument list.
  const proxy = spawn('/bin/sh', ['-c', `eval "$(cat <&3)"`], {
    detached: true,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  const scriptPipe = proxy.stdio[3];
  if (scriptPipe instanceof Socket) scriptPipe.on('error', ignore).end(script);
  const errors = tailOf(proxy.stderr);
  const ended = once(proxy, 'close').then(errors, messageOf);
  const stream = Duplex.from({ readable: proxy.stdout, writable: proxy.stdin }).on('error', ignore);
  return {
    stream,
    bytesSent: () => (proxy.stdin instanceof Socket ? proxy.stdin.bytesWritten : 0),
    async errorOutput() {
      const said = await Promise.race([ended, sleep(500).then(errors)]);
      return said && `\`ssh-proxy-command\` said: ${said}`;
    },
    close() {
      stream.destroy();
      proxy.stderr.destroy();
      proxy.unref();
      if (proxy.pid && proxy.exitCode === null && proxy.signalCode === null) process.kill(-proxy.pid);
    },
  };
}
