import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * A TCP relay to a port on loopback, which counts what passes and can fail as a network does.
 * `onChunk` sees each chunk from a client before it is passed on.
 */
export async function startRelay(port, onChunk = () => {}) {
  const sockets = new Set();
  const clients = new Set();
  const frozen = new Set();
  let afterChunk;
  const relay = {
    sent: 0,
    received: 0,
    connections: 0,
    /** While this is set, each new connection is reset at once. */
    isDown: false,
    /** Closes every connection at both ends. */
    cut() {
      for (const socket of sockets) socket.destroy();
    },
    /** As `cut`, but as a router that has forgotten the connection does: with a TCP reset. */
    reset() {
      for (const socket of sockets) if (!socket.destroyed) socket.resetAndDestroy();
    },
    /** Lets nothing more through the open connections, not even the news that one end has closed. */
    freeze() {
      for (const socket of sockets) frozen.add(socket);
    },
    /** Ends the clients' connections, while the server hears nothing of it: what a router's restart does. */
    drop() {
      relay.freeze();
      for (const client of clients) client.destroy();
    },
    /** Calls `act` once the next chunk from a client has been passed on. */
    afterNextChunk(act) {
      afterChunk = act;
    },
    stop() {
      relay.cut();
      server.close();
    },
  };
  const join = (from, to, count) => {
    sockets.add(from);
    from.on('error', () => {});
    from.on('close', () => frozen.has(from) || to.end());
    from.on('data', (chunk) => {
      count(chunk);
      if (!frozen.has(from) && !to.destroyed) to.write(chunk);
    });
  };
  const server = createServer({ noDelay: true }, (client) => {
    relay.connections++;
    if (relay.isDown) return client.resetAndDestroy();
    clients.add(client);
    const upstream = connect({ port, host: '127.0.0.1', noDelay: true });
    join(client, upstream, (chunk) => {
      relay.sent += chunk.length;
      onChunk(relay);
    });
    client.on('data', () => {
      const act = afterChunk;
      afterChunk = undefined;
      act?.();
    });
    join(upstream, client, (chunk) => {
      relay.received += chunk.length;
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  relay.port = server.address().port;
  return relay;
}

/** `HostOptions` that reach `sshd` by way of `relay`. */
export const through = (relay, sshd) => ({ sshPort: relay.port, sshKnownHosts: sshd.hostKeys[0].fingerprint });
