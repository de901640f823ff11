/** All that the tests' stand-ins need of vitest. */
export function afterAll(cleanUp) {
  process.on('exit', cleanUp);
}
