// Tells the unit tests from the rest by what they import, so that there is no list to keep.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const TESTS = join(import.meta.dirname, '..');
/** What it takes to start a program, a server or a browser. */
const STARTS_SOMETHING = /^(?:node:(?:child_process|net|tls|https?)|playwright-core|smtp-server)$/;
/** What it takes to build a whole site, its images or its search index, which is slow. */
const BUILDS_A_SITE = /\/src\/(?:pipeline\/|entry\/cli\/run\.ts)|^(?:sharp|pagefind)$/;
const IMPORTED_NAME = /(?<=^(?:import|export|\})(?: .*)? from '|^import '|\bimport\(')[^']+/gm;

function isUnit(file, seen = new Set()) {
  if (seen.has(file) || !file.startsWith(TESTS)) return true;
  seen.add(file);
  return (readFileSync(file, 'utf8').match(IMPORTED_NAME) ?? []).every((name) => {
    if (STARTS_SOMETHING.test(name) || BUILDS_A_SITE.test(name)) return false;
    const imported = join(dirname(file), name);
    return !name.startsWith('.') || !existsSync(imported) || isUnit(imported, seen);
  });
}

/** The test files that import none of these, either themselves or through another file of test/. */
export function unitTests() {
  return readdirSync(TESTS, { recursive: true })
    .map((name) => join(TESTS, name))
    .filter((file) => file.endsWith('.test.ts') && isUnit(file))
    .map((file) => relative(dirname(TESTS), file));
}
