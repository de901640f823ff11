// Fails a unit test that starts a server or a system program through src/, which its imports do not show.
import { ChildProcess } from 'node:child_process';
import { Server } from 'node:net';
import { afterAll, expect } from 'vitest';

const started = [];

function watch(prototype, method, describe) {
  const original = prototype[method];
  prototype[method] = function (...args) {
    started.push(describe(...args));
    return original.apply(this, args);
  };
  afterAll(() => {
    prototype[method] = original;
  });
}

watch(Server.prototype, 'listen', () => 'a server');
watch(ChildProcess.prototype, 'spawn', ({ file }) => file);

afterAll(() => {
  const cure = 'A unit test started these. Add `import "../support/programs.ts"` to make it a system test';
  expect(
    started.filter((name) => !name.includes('/node_modules/')),
    cure,
  ).toEqual([]);
});
