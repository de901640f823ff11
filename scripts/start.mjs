// Publishes the example site to a folder under .local/, and serves what was published.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { fail, ROOT, succeeds } from './project.mjs';

const USUAL_PORT = 8080;
const CLI = join(ROOT, 'dist/cli.js');
const TARGET = join(ROOT, '.local/site');
/** The same files as the release, with the headers and redirects in the form that `serve` reads. */
const BUILD = join(ROOT, '.local/build');

/** Gives the port if it is free; for 0, any free one. The site is built for its address, so this comes first. */
async function freePort(wanted) {
  const server = createServer().listen(wanted, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const { PORT } = process.env;
const port = await freePort(PORT ? Number(PORT) : USUAL_PORT).catch((error) =>
  PORT ? fail(`PORT is "${PORT}", which cannot be used: ${error.message}`) : freePort(0),
);

const publish = ['publish', '--base-url', `http://127.0.0.1:${port}`, '--cache', join(ROOT, '.local/cache')];
// No nginx serves this target, and an older commit may replace a newer one.
const host = ['--target', TARGET, '--nginx-command', 'true', '--force'];
if (!succeeds([process.execPath, CLI, ...publish, '--out', BUILD, ...host])) process.exit(1);

const serve = [CLI, 'serve', '--build', BUILD, '--port', String(port)];
const server = spawn(process.execPath, serve, { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));
const [status] = await once(server, 'exit');
process.exitCode = status ?? 1;
