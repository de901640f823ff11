import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bootSystemd } from '../../ci/support/machines.ts';
import { AS_ROOT, succeed } from '../../ci/support/podman.ts';
import { tempFolder } from '../../support/folders.ts';
import { freePort, until, waitForPort } from '../../support/ports.ts';
import { makeKey } from '../../support/sshd.ts';
import { SUDO_PASSWORD } from './writer.ts';

const VISITOR = '127.0.0.9';

/** What the imager and the packages' own scripts would have done. */
const PREPARE = `
  useradd --create-home pi && echo 'pi:${SUDO_PASSWORD}' | chpasswd && echo 'pi ALL=(ALL) ALL' >/etc/sudoers.d/pi &&
  mkdir /home/pi/.ssh && echo "$0" >/home/pi/.ssh/authorized_keys &&
  useradd --system --create-home --home-dir /var/lib/caddy caddy`;

/** A network with nothing but loopback. `relay` joins one of its ports to one of this machine's. */
async function startNetwork() {
  const children = [];
  /** The program ends when its input does, which works on root's programs too. */
  const start = (prefix, script, ...words) => {
    const [program, ...rest] = [...AS_ROOT, ...prefix, 'sh', '-c', script, 'sh', ...words];
    children.push(spawn(program, rest, { stdio: ['pipe', 'pipe', 'ignore'] }));
    return children.at(-1);
  };
  const holder = start(['unshare', '--net'], 'ip link set lo up && echo $$ && read -r _');
  const path = `/proc/${Number((await once(holder.stdout, 'data'))[0])}/ns/net`;
  const sides = { inside: ['nsenter', `--net=${path}`], outside: [] };
  const socat = (side, ...addresses) => start(sides[side], 'socat "$@" & read -r _; kill $!', ...addresses);
  return {
    path,
    async relay(from, port, to, toPort) {
      const socket = join(tempFolder(), 'relay');
      socat(to, `UNIX-LISTEN:${socket},fork`, `TCP:127.0.0.1:${toPort},bind=${VISITOR}`);
      socat(from, `TCP-LISTEN:${port},bind=127.0.0.1,fork,reuseaddr`, `UNIX-CONNECT:${socket}`);
      await until(() => existsSync(socket), 'a relay');
    },
    stop: () => children.map((child) => child.stdin.end()),
  };
}

/**
 * A Pi of this machine's own processor and programs, which starts in seconds. It reaches only `serverPorts` of this
 * machine. test/pi/emulated-pi.ts has the same interface.
 */
export async function bootContainerPi({ httpPort, httpsPort, serverPorts = [], project = tempFolder(), node }) {
  const network = await startNetwork();
  const machine = await bootSystemd(project, { network: `ns:${network.path}`, node });
  const key = makeKey(join(tempFolder(), 'key'));
  await succeed(machine.exec('sh', '-c', PREPARE, key.publicKey));
  const sshPort = await freePort();
  await Promise.all([
    network.relay('outside', sshPort, 'inside', machine.sshPort),
    network.relay('outside', httpPort, 'inside', 80),
    network.relay('outside', httpsPort, 'inside', 443),
    ...serverPorts.map((port) => network.relay('inside', port, 'outside', port)),
  ]);
  await waitForPort(sshPort);
  return {
    sshPort,
    key,
    /** Where the Pi finds the test's servers, and where it sees visitors come from. */
    serversAddress: '127.0.0.1',
    visitorAddress: VISITOR,
    asRoot: (script) => succeed(machine.exec('sh', '-ec', script)),
    reboot: machine.reboot,
    async stop() {
      await machine.stop();
      network.stop();
    },
  };
}
