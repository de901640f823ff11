import { defineConfig } from 'vitest/config';
import { textImports } from './test/support/text-imports.ts';

export default defineConfig({
  plugins: [textImports],
  test: {
    include: ['test/**/*.test.ts'],
    // Generous, because these only stop a hang: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
});
