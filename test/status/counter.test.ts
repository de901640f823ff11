import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/folders.ts';
import { until } from '../support/ports.ts';
import { startCounter } from './pi.ts';

test('a flood leaves 1,000 lines, keeps the most requested, lets new ones in, and goes with the counter', async () => {
  const folder = tempFolder();
  const stop = await startCounter(folder, { pause: 0.5 });
  const lines = () => readFileSync(join(folder, 'this-week'), 'utf8').trim().split('\n');
  const flood = Array.from({ length: 20_000 }, (_, at) => `/flood-${at} - 1\n`).join('');
  appendFileSync(join(folder, 'log'), `${'/wanted - 1\n'.repeat(3)}${flood}/cut-sho`);
  await until(() => lines().length === 1000, 'the first round');
  appendFileSync(join(folder, 'log'), '/new - 1\n/wanted - 1\n');
  await until(() => lines()[0] === '/wanted - 4' && lines().length === 1000, 'the next round');
  expect(lines()[1]).toBe('/new - 1');
  expect(readFileSync(join(folder, 'log'), 'utf8')).toBe('');
  await stop();
  expect(readdirSync(folder)).toEqual([]);
});

test('a new week of the count is known to be empty, though no 404 comes', async () => {
  const folder = tempFolder();
  await startCounter(folder, { pause: 0.02, roundsInAWeek: 5 });
  await until(() => ['last-week', 'this-week'].every((name) => existsSync(join(folder, name))), 'a new week');
  expect(readFileSync(join(folder, 'last-week'), 'utf8').trim()).toBe('');
});
