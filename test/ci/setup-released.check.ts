// A Docker host as the released set-up script left it. setup-command.check.ts has the other variant.
import { chmodSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../support/ports.ts';
import { deploySite, hostOptionsFrom } from './support/handover.ts';
import { startDockerHost } from './support/machines.ts';
import { baseImageTar, succeed } from './support/podman.ts';
import { unpackReleased } from './support/versions.ts';

async function dockerHost(project) {
  const machine = await startDockerHost(project);
  const nginx = baseImageTar('/usr/sbin/nginx', '/usr/sbin/nginx', ['/etc/nginx/mime.types']);
  const name = 'docker.io/nginxinc/nginx-unprivileged:stable-alpine';
  await succeed(machine.docker('import', '--change', 'ENV=PATH=/usr/sbin', nginx, name));
  return machine;
}

test('a host that the release set up with --docker has its health checked unasked', async () => {
  const project = unpackReleased('deploy', 'starter');
  chmodSync(project, 0o755);
  const machine = await dockerHost(project);
  onTestFinished(machine.stop);
  const flags = ['--domain', 'blog.example', '--ssh-host', '127.0.0.1', '--ssh-port', machine.sshPort];
  const printed = await succeed(
    machine.exec(`${machine.project}/deploy/setup.sh`, '--docker', ...flags, '--port', await freePort()),
  );
  const host = { ...hostOptionsFrom(printed), healthUrl: undefined, sshProxyCommand: machine.sshProxyCommand };
  expect(await deploySite(host, '/old.jpg')).toMatchObject({ timings: { health: expect.any(Number) }, problems: [] });
});
