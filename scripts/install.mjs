// Installs what the tests need and this machine lacks. With --ci or --pi, also what test/ci or test/pi needs.
import { existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, ROOT, succeeds } from './project.mjs';

/** By Debian package: the programs of which one is enough. A variable such as NGINX_BINARY names one elsewhere. */
const FOR_TESTS = {
  curl: ['curl'],
  ffmpeg: ['ffmpeg'],
  git: ['git'],
  procps: ['ps'],
  rsync: ['rsync'],
  openssl: ['openssl'],
  wget: ['wget'],
  'openssh-client': ['ssh-agent'],
  'openssh-server': [process.env.SSHD_BINARY ?? '/usr/sbin/sshd'],
  nginx: [process.env.NGINX_BINARY ?? '/usr/sbin/nginx'],
  chromium: process.env.CHROMIUM_BINARY
    ? [process.env.CHROMIUM_BINARY]
    : ['chromium', 'chromium-browser', 'google-chrome'],
};

const FOR_HTTPS = { pebble: ['pebble'], socat: ['socat'] };

const FOR_CI = {
  ...FOR_HTTPS,
  caddy: ['caddy'],
  'containernetworking-plugins': ['/usr/lib/cni/bridge', '/opt/cni/bin/bridge'],
  'git-lfs': ['git-lfs'],
  iproute2: ['ip', '/usr/sbin/ip'],
  iptables: ['iptables', '/usr/sbin/iptables'],
  podman: ['podman'],
  'podman-compose': ['podman-compose'],
  runc: ['runc', '/usr/sbin/runc'],
  shellcheck: ['shellcheck'],
  sudo: ['sudo'],
  systemd: ['/lib/systemd/systemd'],
};

const FOR_PI = {
  ...FOR_HTTPS,
  'apt-utils': ['apt-ftparchive'],
  cpio: ['cpio'],
  'debian-archive-keyring': ['/usr/share/keyrings/debian-archive-trixie-automatic.gpg'],
  e2fsprogs: ['/sbin/mke2fs'],
  kmod: ['/sbin/depmod'],
  'qemu-system-arm': ['qemu-system-aarch64'],
  'xz-utils': ['xz'],
};

function hasProgram(name) {
  const folders = process.env.PATH.split(delimiter);
  return (name.startsWith('/') ? [name] : folders.map((folder) => join(folder, name))).some(existsSync);
}

function installNodePackages(folder) {
  const modified = (name) => statSync(join(ROOT, folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // npm writes its own record last, so a missing or older one means an unfinished or outdated install.
  if (modified('node_modules/.package-lock.json') >= modified('package-lock.json')) return;
  const npmCi = ['npm', 'ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];
  if (!succeeds(npmCi, { cwd: join(ROOT, folder) })) fail(`\`npm ci\` failed in ${join(ROOT, folder)}.`);
}

function installSystemPackages(wanted) {
  const missing = Object.keys(wanted).filter((name) => !wanted[name].some(hasProgram));
  if (missing.length === 0) return;
  const install = ['apt-get', 'install', '-y', '--no-install-recommends', ...missing];
  const sudo = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  if (hasProgram('apt-get') && succeeds([...sudo, 'apt-get', '--version'], { stdio: 'ignore' })) {
    console.log(`Installing ${missing.join(', ')}.`);
    // One unreachable source makes this fail, though the others may have all that is needed.
    succeeds([...sudo, 'apt-get', 'update', '-qq']);
    if (succeeds([...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', ...install, '-qq'])) return;
  }
  fail(
    `The tests need ${missing.join(', ')}. On Debian or Ubuntu, run:\n\n  sudo apt-get update && sudo ${install.join(' ')}\n`,
  );
}

installSystemPackages({ ...FOR_TESTS, ...{ '--ci': FOR_CI, '--pi': FOR_PI }[process.argv[2]] });
installNodePackages('.');
installNodePackages('test/nodes');
