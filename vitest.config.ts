import { tmpdir } from 'node:os';
import { defaultExclude, defineConfig } from 'vitest/config';
import { memoryFolder } from './test/support/memory-folder.ts';
import { sharedSettings } from './test/support/shared-settings.ts';
import { textImports } from './test/support/text-imports.ts';
import { unitTests } from './test/support/unit-tests.ts';

const unit = unitTests();

export default defineConfig({
  plugins: [textImports],
  test: {
    ...sharedSettings,
    projects: [
      { extends: true, test: { name: 'unit', include: unit, setupFiles: ['test/support/unit-guard.ts'] } },
      {
        extends: true,
        test: { name: 'system', include: ['test/**/*.test.ts'], exclude: [...defaultExclude, ...unit] },
      },
    ],
    env: {
      ...sharedSettings.env,
      // A deploy flushes its disk, and would wait for what every other test has written. test/ci uses the real disk.
      TMPDIR: process.env.TMPDIR ?? memoryFolder() ?? tmpdir(),
    },
  },
});
