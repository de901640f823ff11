import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../support/folders.ts';

/** The script's advice for a host with this address, whose domain resolves so. Functions stand in for the system. */
function advice(ADDRESS, RESOLVED, SSH_HOST = 'blog.example') {
  const script = `. "$0"
    note() { echo "$@"; }
    sshd_port() { echo 22; }
    sshd_setting() { :; }
    systemctl() { :; }
    getent() { [ -z "$RESOLVED" ] || echo "$RESOLVED  STREAM $2"; }
    ip() {
      [ -n "$ADDRESS" ] || return 0
      if [ "$2" = route ]; then echo 'default via 192.0.2.1 dev eth0 proto dhcp'; else echo "2: eth0  inet $ADDRESS/24"; fi
    }
    note_how_to_be_reached`;
  const env = { PATH: process.env.PATH, DOMAIN: 'blog.example', SSH_HOST, SSH_PORT: '2222', ADDRESS, RESOLVED };
  return execFileSync('sh', ['-ec', script, join(PROJECT, 'deploy/lib/network.sh')], { env, encoding: 'utf8' });
}

test.each([
  [
    'behind a router',
    '192.168.1.20',
    '203.0.113.5',
    /reserve 192.168.1.20.*80 and 443.*2222 to its port 22.*CGNAT.*dynamic DNS/,
  ],
  ['behind CGNAT', '100.127.0.3', '203.0.113.5', /^The host's address, 100.127.0.3, is behind CGNAT.*--tunnel.\n$/],
  ['with only IPv6', '', '203.0.113.5', /^The host has no IPv4 route.*--tunnel.\n$/],
  ['without a DNS record', '203.0.113.5', '', /^blog.example has no IPv4 address in DNS yet/],
  ['with a private DNS record', '203.0.113.5', '172.16.0.2', /leads to 172.16.0.2, which the internet cannot reach/],
  ['with a public address', '100.128.0.3', '100.128.0.3', /^$/],
])('a host %s is told what it needs to be reached', (_name, address, resolved, expected) => {
  expect(advice(address, resolved)).toMatch(expected);
});

test.each([
  ['raspberrypi.local', '192.168.1.20', true],
  ['2001:db8::1', '', true],
  ['home.example', '203.0.113.5', false],
])('--ssh-host %s at "%s" is out of GitHub’s reach: %s', (name, resolved, expected) => {
  expect(advice('203.0.113.5', resolved, name).includes(`${name} leads to no public IPv4 address`)).toBe(expected);
});
