import { expect, test } from 'vitest';
import { contentSecurityPolicy, cspAllows } from '../../src/routing/csp.ts';

const config = (cspSources = {}, rest = {}) => ({ origin: 'https://blog.example', cspSources, ...rest });

test.each([
  ['img-src', 'https://old.example.com/a.png', true],
  ['img-src', 'data:image/png;base64,AA', true],
  ['img-src', 'http://old.example.com/a.png', false],
  ['media-src', '//old.example.com/a.mp4', true],
  ['script-src', '/a.js', true],
  ['script-src', 'https://blog.example:8443/a.js', false],
  ['frame-src', 'https://blog.example/a.pdf', true],
  ['frame-src', 'https://challenges.cloudflare.com/', false],
  ['object-src', '/a.pdf', false],
  ['form-action', 'https://example.org/', false],
])('by default, %s and %s give %s', (directive, url, allowed) => {
  expect(cspAllows(config(), directive, url)).toBe(allowed);
});

test.each([
  ['https://player.example.org', 'https://player.example.org/1', true],
  ['https://player.example.org', 'https://player.example.org.example.com/', false],
  ['Player.example.org', 'https://player.example.org/1', true],
  ['player.example.org', 'http://player.example.org/1', false],
  ['http://player.example.org', 'https://player.example.org/1', true],
  ['*.example.org', 'https://a.b.example.org/', true],
  ['*.example.org', 'https://example.org/', false],
  ['https://example.org:443', 'https://example.org/', true],
  ['https://example.org:*', 'https://example.org:81/', true],
  ['https://example.org/embed/', 'https://example.org/embed/1', true],
  ['https://example.org/embed', 'https://example.org/embed/1', false],
  ['*', 'data:text/html,', false],
])('the source %s and %s give %s', (source, url, allowed) => {
  expect(cspAllows(config({ 'frame-src': [source] }), 'frame-src', url)).toBe(allowed);
});

test('a source is added to its directive alone, beside what that allowed before', () => {
  const policy = contentSecurityPolicy(config({ 'font-src': ['data:'], 'object-src': ["'self'"] }), false);
  expect(policy.split('; ')).toEqual(
    expect.arrayContaining(["default-src 'self'", "font-src 'self' data:", "object-src 'self'"]),
  );
});

test('analytics may load its script and report to it', () => {
  const site = config({}, { analytics: { src: 'https://stats.example.org/js/a.js' } });
  const allowed = ['script-src', 'connect-src', 'frame-src'].map((name) =>
    cspAllows(site, name, 'https://stats.example.org/x'),
  );
  expect(allowed).toEqual([true, true, false]);
});

test('a source cannot start a directive, a header or an nginx variable', () => {
  const policy = contentSecurityPolicy(config({ 'frame-src': ['a; script-src *\r\n"$uri\\'], 'x; y': ['z'] }), false);
  expect(policy).toMatch(/; frame-src 'self' a%3B%20script-src%20\*%0D%0A%22%24uri%5C$/);
});
