import { defineConfig } from 'vitest/config';
import { textImports } from './test/support/text-imports.ts';

const HOUR = 3_600_000;

export default defineConfig({
  plugins: [textImports],
  // Each step builds on the last, and an emulated processor is slow.
  test: { include: ['test/pi/*.check.ts'], testTimeout: HOUR, hookTimeout: HOUR, reporters: ['verbose'] },
});
