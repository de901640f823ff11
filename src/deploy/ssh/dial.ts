import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { ignore } from '../host/link.ts';
import type { Endpoint } from '../target.ts';

const HEAD_START_MILLISECONDS = 250;

/**
 * Connects to whichever of a name's addresses answers first. Node's own way drops each attempt when it starts the
 * next, so it would give up a slow IPv4 line for an IPv6 address that a runner cannot reach.
 */
export async function dial({ host, port }: Endpoint, signal: AbortSignal): Promise<Socket> {
  const addresses = (await lookup(host, { all: true })).sort((a, b) => a.family - b.family);
  const decided = new AbortController();
  const over = AbortSignal.any([signal, decided.signal]);
  const sockets: Socket[] = [];
  const attempts = addresses.map(async ({ address }, index) => {
    await sleep(index * HEAD_START_MILLISECONDS, undefined, { signal: over });
    // Requests are small and each awaits its answer, so Nagle's algorithm would only add delay.
    const socket = connect({ host: address, port, noDelay: true }).on('error', ignore);
    sockets.push(socket);
    await once(socket, 'connect', { signal: over });
    return socket;
  });
  let winner: Socket | undefined;
  try {
    // If all fail, the first address gives the reason.
    winner = await Promise.any(attempts).catch((error: AggregateError): never => {
      throw error.errors[0];
    });
    return winner;
  } finally {
    decided.abort();
    for (const socket of sockets) if (socket !== winner) socket.destroy();
  }
}
