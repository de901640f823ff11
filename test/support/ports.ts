import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Polls until `test` gives something truthy, and returns it. */
export async function until(test, what, limit = 60_000) {
  for (const end = Date.now() + limit; Date.now() < end; await sleep(25)) {
    const result = await test();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

export function waitForPort(port, host = '127.0.0.1') {
  const accepts = () =>
    new Promise((resolve) => {
      const socket = connect(port, host, () => {
        socket.destroy();
        resolve(true);
      }).on('error', () => resolve(false));
    });
  return until(accepts, `port ${port}`);
}
