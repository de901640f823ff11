import { expect, test } from 'vitest';
import { addressRanges, clientAddress, rateLimitKey } from '../../src/contact/client-address.ts';
import { rateLimit } from '../../src/contact/rate-limit.ts';
import { message, useContact } from './support/service.ts';

const rig = useContact();

test.each([
  ['no proxy', '::ffff:127.0.0.1', undefined, [], '127.0.0.1'],
  ['a header from a peer that is no proxy', '203.0.113.9', '192.0.2.1', [], '203.0.113.9'],
  ['nginx', '127.0.0.1', '192.0.2.1, 203.0.113.9', [], '203.0.113.9'],
  ['nginx and a visitor on the home network', '172.18.0.2', '192.0.2.1, 192.168.1.7', [], '192.168.1.7'],
  ['Traefik', '172.18.0.2', '203.0.113.9, 172.19.0.3', ['172.19.0.0/16'], '203.0.113.9'],
  [
    'Cloudflare and Traefik',
    '::1',
    '192.0.2.1, 2001:DB8:0::1, 198.51.100.4, 172.19.0.3',
    ['172.19.0.3', '198.51.100.0/24'],
    '2001:db8::1',
  ],
  ['an entry that is no address', '127.0.0.1', '192.0.2.1, unknown', [], '127.0.0.1'],
])('finds the client with %s', (_, peer, forwardedFor, proxies, expected) => {
  expect(clientAddress(peer, forwardedFor, addressRanges(proxies))).toBe(expected);
});

test('the addresses of one IPv6 network are one client', () => {
  const addresses = ['2001:db8::1', '2001:db8:0:0:a:b:c:d', '2001:db8::', '2001:db8:0:1::1', '2001:db8::1:a:b:c:d'];
  expect(addresses.map(rateLimitKey)).toEqual([...Array(3).fill('2001:db8:0:0'), ...Array(2).fill('2001:db8:0:1')]);
});

test('attempts come back one by one, and waiting is not prolonged by asking', () => {
  const count = rateLimit(3);
  const minutes = [0, 0, 0, 0, 10, 20, 20, 200, 200, 200, 200];
  expect(minutes.map((minute) => count('a', minute * 60_000) / 60)).toEqual([0, 0, 0, 20, 10, 0, 20, 0, 0, 0, 20]);
});

test('the limiter forgets the client seen longest ago', () => {
  const count = rateLimit(1, 2);
  const limited = ['a', 'b', 'a', 'c', 'a', 'b'].map((client) => count(client, 0) > 0);
  expect(limited).toEqual([false, false, true, false, true, false]);
});

test('failed challenges count against a client, typos and missing tokens do not, and other clients go on', async () => {
  const service = await rig.start({ RATE_LIMIT: '2' });
  const from = (address, changes) => service.post(message(changes), { headers: { 'X-Forwarded-For': address } });
  for (let typo = 0; typo < 5; typo++) await from('192.0.2.1', { email: 'typo' });
  for (let early = 0; early < 5; early++) await from('192.0.2.1', { 'cf-turnstile-response': '' });
  expect((await from('192.0.2.1')).status).toBe(200);
  expect((await from('192.0.2.1', { 'cf-turnstile-response': 'made-up' })).status).toBe(422);
  const limited = await from('192.0.2.1');
  expect(limited.status).toBe(429);
  expect(limited.headers['retry-after']).toMatch(/^[1-9]\d*$/);
  expect((await from('192.0.2.2')).status).toBe(200);
  expect(rig.cloudflare.calls.at(-1).remoteip).toBe('192.0.2.2');
});
