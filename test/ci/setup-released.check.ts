// Hosts as the released set-up script left them, each on a port of its own.
import { chmodSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../support/ports.ts';
import { deploySite, hostOptionsFrom } from './support/handover.ts';
import { bootSystemd, startDockerHost } from './support/machines.ts';
import { baseImageTar, succeed } from './support/podman.ts';
import { unpackReleased } from './support/versions.ts';

async function dockerHost(project) {
  const machine = await startDockerHost(project);
  const nginx = baseImageTar('/usr/sbin/nginx', '/usr/sbin/nginx', ['/etc/nginx/mime.types']);
  const name = 'docker.io/nginxinc/nginx-unprivileged:stable-alpine';
  await succeed(machine.docker('import', '--change', 'ENV=PATH=/usr/sbin', nginx, name));
  return machine;
}

test.each([
  ['--plain', bootSystemd],
  ['--docker', dockerHost],
])('a host that the release set up with %s has its health checked unasked', async (variant, start) => {
  const project = unpackReleased('deploy', 'starter');
  chmodSync(project, 0o755);
  const machine = await start(project);
  onTestFinished(machine.stop);
  const flags = ['--domain', 'blog.example', '--ssh-host', '127.0.0.1', '--ssh-port', machine.sshPort];
  const printed = await succeed(
    machine.exec(`${machine.project}/deploy/setup.sh`, variant, ...flags, '--port', await freePort()),
  );
  const host = { ...hostOptionsFrom(printed), healthUrl: undefined, sshProxyCommand: machine.sshProxyCommand };
  expect(await deploySite(host, '/old.jpg')).toMatchObject({ timings: { health: expect.any(Number) }, problems: [] });
});
