// Stands in for Docker's DNS inside a container's network namespace: `node docker-dns.mjs NAME ADDRESS`.
import { createSocket } from 'node:dgram';

const [name, address] = process.argv.slice(2);
const socket = createSocket('udp4');

socket.on('message', (query, peer) => {
  if (query.toString('latin1', 13, 13 + query[12]) !== name) return;
  const reply = Buffer.concat([query, Buffer.from('c00c000100010000000a0004', 'hex'), Buffer.from(address.split('.'))]);
  // The flags of an answer, and a count of one record.
  reply.writeUInt16BE(0x8180, 2);
  reply.writeUInt16BE(1, 6);
  socket.send(reply, peer.port, peer.address);
});
socket.bind(53, '127.0.0.11');
process.stdin.on('end', () => socket.close()).resume();
