import { z } from 'zod';
import { toList } from '../data-file.ts';
import { checkedText } from './fields.ts';

const SCRIPT_DIRECTIVES = ['default-src', 'script-src'];
const OTHER_DIRECTIVES = [
  'style-src',
  'img-src',
  'font-src',
  'media-src',
  'connect-src',
  'frame-src',
  'child-src',
  'worker-src',
  'object-src',
  'manifest-src',
  'form-action',
  'frame-ancestors',
  'base-uri',
];

const KEYWORD =
  /^'?(self|none|unsafe-inline|unsafe-eval|unsafe-hashes|wasm-unsafe-eval|sha(?:256|384|512)-[\w+/=-]+)'?$/;
const SCHEME = /^[a-z][a-z0-9+.-]*:$/i;
// Narrower than the standard: nothing here can end a header, a directive or a string in nginx's configuration.
const HOST =
  /^(?:[a-z][a-z0-9+.-]*:\/\/)?(?:\*|(?:\*\.)?[a-z0-9-]+(?:\.[a-z0-9-]+)*)(?::(?:\d+|\*))?(?:\/[\w\-.~%/@+=:]*)?$/i;

const splitSources = (written: string): string[] => written.split(/,? +/).filter(Boolean);
const isSource = (source: string): boolean => KEYWORD.test(source) || SCHEME.test(source) || HOST.test(source);

const source = checkedText(
  (written) => splitSources(written).every(isSource),
  'a Content-Security-Policy source',
  'Write a host such as https://player.vimeo.com, a scheme such as "data:", or a keyword such as self.',
).max(500);

const scriptSource = source.refine((written) => !/(?<!wasm-)unsafe-(?:inline|eval)/.test(written), {
  error: 'a source that keeps inline and eval script forbidden',
  params: { hint: "Move the script to a file in static/, or allow that one script by its 'sha256-…' hash." },
});

const directives = Object.fromEntries(
  [...SCRIPT_DIRECTIVES, ...OTHER_DIRECTIVES].map((name) => {
    const one = SCRIPT_DIRECTIVES.includes(name) ? scriptSource : source;
    return [name, z.union([one, z.array(one)]).optional()];
  }),
);

const nested = z.strictObject(directives).optional();

export const securitySchema = z.strictObject({ ...directives, csp: nested, content_security_policy: nested });

/** The sources of each directive, each once and with keywords in the quotes that YAML takes off. */
export function toCspSources(security: z.output<typeof securitySchema> = {}): Record<string, string[]> {
  const { csp, content_security_policy, ...direct } = security;
  const result: Record<string, string[]> = {};
  for (const group of [direct, csp, content_security_policy]) {
    for (const [name, written] of Object.entries<string | string[] | undefined>(group ?? {})) {
      const sources = toList(written).flatMap(splitSources);
      const quoted = sources.map((one) => one.replace(KEYWORD, "'$1'"));
      if (quoted.length > 0) result[name] = [...new Set([...(result[name] ?? []), ...quoted])];
    }
  }
  return result;
}
