// Runs before each test file. Files share a worker, so this gives each its own copy of every module in src/ and test/,
// a real clock, and the environment without stubs. Only node_modules stays loaded.
import { vi } from 'vitest';

vi.resetModules();
vi.useRealTimers();
vi.unstubAllEnvs();
