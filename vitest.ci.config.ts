import { defineConfig } from 'vitest/config';
import { textImports } from './test/support/text-imports.ts';

export default defineConfig({
  plugins: [textImports],
  test: {
    env: { SITE_ACTION_TEST_RETRY_SPEED: '200' },
    include: ['test/ci/**/*.check.ts'],
    // Generous, because these only stop a hang: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // More than the two cores of CI, since these mostly wait for servers and installs.
    maxWorkers: 4,
  },
});
