import { once } from 'node:events';
import { lstatSync, readdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { importTypeScript } from '../../scripts/import-typescript.mjs';

const { startSshd } = await importTypeScript('test/support/sshd.ts');

/** Real sshd on loopback, behind a relay that counts the bytes sent to it, encryption and all. */
export async function startHost(folder) {
  const sshd = await startSshd();
  let bytes = 0;
  const relay = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: '127.0.0.1', port: sshd.port, noDelay: true });
    client.on('data', (chunk) => {
      bytes += chunk.length;
    });
    client.on('error', () => server.destroy()).pipe(server);
    server.on('error', () => client.destroy()).pipe(client);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const { port } = relay.address();
  const [key, knownHosts] = [join(folder, 'key'), join(folder, 'known_hosts')];
  writeFileSync(key, sshd.key.text, { mode: 0o600 });
  writeFileSync(knownHosts, sshd.knownHosts.replaceAll(`:${sshd.port} `, `:${port} `));
  return {
    port,
    key,
    knownHosts,
    newTarget: sshd.newTarget,
    bytesSent: () => bytes,
    async stop() {
      relay.close();
      await sshd.stop();
    },
  };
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
