import { fsyncSync, readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Spool } from '../../src/contact/spool.ts';
import { tempFolder } from '../support/folders.ts';

// A test cannot cut the power, so this one notes what had been flushed to the disk, and when.
vi.mock('node:fs', async (original) => ({ ...(await original()), fsyncSync: vi.fn() }));
const fs = await vi.importActual('node:fs');

const MESSAGE = {
  receivedAt: '2026-01-02T03:04:05.000Z',
  language: 'en',
  name: 'A Reader',
  email: 'reader@example.org',
  website: '',
  subject: 'Hello',
  message: 'Words that must outlast a power cut.',
};

test('a message is flushed whole before it gets its name, and the name is flushed before add returns', () => {
  const folder = tempFolder();
  const flushes = [];
  fsyncSync.mockImplementation((descriptor) => {
    const { ino, size } = fs.fstatSync(descriptor);
    flushes.push({ ino, size, names: readdirSync(folder) });
    fs.fsyncSync(descriptor);
  });
  const spool = new Spool(folder, 10);
  const id = spool.add(MESSAGE);
  const file = fs.statSync(spool.pathOf({ id, state: 'waiting' }));
  expect(flushes).toMatchObject([
    { ino: file.ino, size: file.size, names: [`${id}.partial`] },
    { ino: fs.statSync(folder).ino, names: [`${id}.waiting.json`] },
  ]);
});

test('a disk that cannot flush is found at the start, and takes no message', () => {
  fsyncSync.mockImplementation(() => {
    throw new Error('EIO: i/o error, fsync');
  });
  expect(() => new Spool(tempFolder(), 10).prepare()).toThrow('EIO');
  const folder = tempFolder();
  expect(() => new Spool(folder, 10).add(MESSAGE)).toThrow('EIO');
  expect(readdirSync(folder)).toEqual([]);
});
