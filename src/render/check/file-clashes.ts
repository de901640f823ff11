import type { Problem } from '../../core/problems.ts';
import { SITE_WIDE_PATHS } from '../pages/site-pages.ts';

/** A name in the build folder, and the site's file that it comes from. Generated files have none. */
export type Claim = [name: string, source: string | undefined];

const LONGEST_NAME = 255;

function clash(name: string, first: string | undefined, second: string | undefined): Problem {
  const sources = [first, second].map((source) => source ?? 'a generated page').join(' and ');
  return {
    severity: 'error',
    file: second ?? first,
    message: `${sources} both need ${name.slice('public'.length)}.`,
    hint: 'Rename the file, or give the entry another `slug`.',
  };
}

/** Finds what no disk can hold: one name for two files or for a file and a folder, and names that are too long. */
export function checkFileClashes(claims: Claim[]): Problem[] {
  const problems: Problem[] = [];
  const sources = new Map<string, string | undefined>();
  for (const [name, source] of claims) {
    if (sources.has(name)) problems.push(clash(name, sources.get(name), source));
    sources.set(name, source);
  }
  // A static file may replace one of these, but a folder cannot.
  for (const path of SITE_WIDE_PATHS) if (!sources.has(`public${path}`)) sources.set(`public${path}`, undefined);
  for (const [name, source] of sources) {
    for (let end = name.lastIndexOf('/'); end > 0; end = name.lastIndexOf('/', end - 1)) {
      const folder = name.slice(0, end);
      if (sources.has(folder)) problems.push(clash(folder, source, sources.get(folder)));
    }
    if (name.length > LONGEST_NAME / 4 && name.split('/').some((part) => Buffer.byteLength(part) > LONGEST_NAME)) {
      const message = `A part of the URL ${name.slice('public'.length)} is longer than ${LONGEST_NAME} bytes.`;
      problems.push({ severity: 'error', file: source, message, hint: 'Shorten the slug, tag or file name.' });
    }
  }
  return problems;
}
