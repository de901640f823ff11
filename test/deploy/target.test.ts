import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parseJumps, parseTarget } from '../../src/deploy/target.ts';

const on = (host, path) => ({ path, remote: { user: 'deploy', host, port: 22 } });

test.each([
  ['deploy@pi.example:/srv/site/', on('pi.example', '/srv/site')],
  ['deploy@[::1]:/srv/site', on('::1', '/srv/site')],
  ['deploy@pi:site', on('pi', 'site')],
  ['deploy@pi:~/site', on('pi', 'site')],
  [" deploy@pi:/srv/it's a:b@c\n", on('pi', "/srv/it's a:b@c")],
  ['/srv/a:b', { path: '/srv/a:b' }],
  ['./me@home/site', { path: resolve('me@home/site') }],
  ['site', { path: resolve('site') }],
])('reads the target %j as rsync would', (target, expected) => {
  expect(parseTarget({ target })).toEqual(expected);
});

test.each([
  ['', 'is empty'],
  ['/', 'the root folder'],
  ['/srv/..//.', 'the root folder'],
  ['deploy@pi:/', 'the root folder'],
  ['deploy@pi:/srv/../', 'the root folder'],
  ['deploy@pi:', 'names no folder'],
  ['deploy@pi:~', 'names no folder'],
  ['deploy@pi:./', 'names no folder'],
  ['deploy@pi:..', 'names no folder'],
  ['deploy@pi', 'no colon'],
  ['deploy@pi/srv/site', 'no colon'],
  ['deploy@pi:2222:/srv/site', '`ssh-port`'],
  ['deploy@:/srv/site', 'no SSH address'],
  ['@pi:/srv/site', 'no SSH address'],
  ['ssh://deploy@pi/srv/site', 'no SSH address'],
  ['pi::module', 'no SSH address'],
  ['deploy@-oProxyCommand=x:/srv/site', 'no SSH address'],
  ['deploy@$(id):/srv/site', 'no SSH address'],
  ['/srv/a\nb', 'control character'],
  ['~/site', 'only a shell knows'],
])('refuses the target %j', (target, reason) => {
  expect(() => parseTarget({ target })).toThrow(reason);
});

test('reads a chain of jump hosts', () => {
  expect(parseJumps('gate.example, other@[::1]:2222', 'deploy')).toEqual([
    { user: 'deploy', host: 'gate.example', port: 22 },
    { user: 'other', host: '::1', port: 2222 },
  ]);
  expect(() => parseJumps('gate:ssh', 'deploy')).toThrow('`ssh-jump` has the port "ssh"');
});
