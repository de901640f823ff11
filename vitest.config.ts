import { defaultExclude, defineConfig } from 'vitest/config';
import { textImports } from './test/support/text-imports.ts';
import { unitTests } from './test/support/unit-tests.ts';

const unit = unitTests();

export default defineConfig({
  plugins: [textImports],
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: unit, setupFiles: ['test/support/unit-guard.ts'] } },
      {
        extends: true,
        test: { name: 'system', include: ['test/**/*.test.ts'], exclude: [...defaultExclude, ...unit] },
      },
    ],
    // Generous, because these only stop a hang: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Three minutes of retries pass in under a second, also in the programs that tests start.
    env: { SITE_ACTION_TEST_RETRY_SPEED: '200' },
    // More than the two cores of CI, since many tests wait for servers.
    maxWorkers: 3,
  },
});
