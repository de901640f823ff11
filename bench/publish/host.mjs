import { once } from 'node:events';
import { lstatSync, readdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSshd } from './stand-ins.mjs';

/** Passes on all that `from` sends, and its end, `delay` milliseconds late. */
function forward(from, to, delay) {
  from.on('error', () => to.destroy());
  if (delay === 0) return from.pipe(to);
  return from
    .on('data', (chunk) => setTimeout(() => to.write(chunk), delay))
    .on('end', () => setTimeout(() => to.end(), delay));
}

/**
 * Real sshd on loopback, behind a relay that counts the bytes sent to it, encryption and all.
 * Set `roundTrip` to the milliseconds that the relay is to add for new connections.
 */
export async function startHost(folder) {
  const sshd = await startSshd();
  const host = { bytesSent: 0, roundTrip: 0, newTarget: sshd.newTarget };
  const options = { noDelay: true, allowHalfOpen: true };
  const relay = createServer(options, async (client) => {
    const { roundTrip } = host;
    // TCP's own handshake.
    if (roundTrip > 0) await sleep(roundTrip);
    const server = connect({ ...options, host: '127.0.0.1', port: sshd.port });
    client.on('data', (chunk) => {
      host.bytesSent += chunk.length;
    });
    forward(client, server, roundTrip / 2);
    forward(server, client, roundTrip / 2);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const { port } = relay.address();
  const [key, knownHosts] = [join(folder, 'key'), join(folder, 'known_hosts')];
  writeFileSync(key, sshd.key.text, { mode: 0o600 });
  writeFileSync(knownHosts, sshd.knownHosts.replaceAll(`:${sshd.port} `, `:${port} `));
  return Object.assign(host, {
    port,
    key,
    knownHosts,
    async stop() {
      relay.close();
      await sshd.stop();
    },
  });
}

/** Every file under a folder, by an identity that a hard link keeps and a rewrite does not. */
export function filesOnHost(folder, found = new Map()) {
  if (!lstatSync(folder, { throwIfNoEntry: false })) return found;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) filesOnHost(path, found);
    if (!entry.isFile()) continue;
    const { ino, mtimeMs, size } = lstatSync(path);
    found.set(`${ino} ${mtimeMs} ${size}`, path);
  }
  return found;
}
