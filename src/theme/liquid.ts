import { posix } from 'node:path';
import { type FS, Liquid, LiquidError } from 'liquidjs';
import { messageOf, type Problem } from '../core/problems.ts';
import type { Theme } from './theme.ts';

/** Templates come from the theme in memory, so no `include` can reach the disk. */
function themeFileSystem(theme: Theme): FS {
  const readFileSync = (name: string): string => theme.get(name)?.text ?? '';
  return {
    sep: '/',
    readFileSync,
    readFile: async (name) => readFileSync(name),
    existsSync: (name) => theme.has(name),
    exists: async (name) => theme.has(name),
    dirname: posix.dirname,
    resolve: (folder, name, extension) => posix.join(folder, name.endsWith(extension) ? name : name + extension),
  };
}

/** A Liquid engine that escapes all output unless it is piped to `raw`. */
export function createLiquid(theme: Theme, timezone: string): Liquid {
  return new Liquid({
    fs: themeFileSystem(theme),
    root: '.',
    extname: '.liquid',
    cache: true,
    outputEscape: 'escape',
    strictFilters: true,
    timezoneOffset: timezone,
    locale: 'en-US',
  });
}

/** Turns what Liquid threw into a problem at the template's own file and line. */
export function liquidProblem(error: unknown, theme: Theme, template: string): Problem {
  const token = error instanceof LiquidError ? error.token : undefined;
  const name = token?.file ?? template;
  const message = messageOf(error).replace(/(?:, file:.*?)?, line:\d+, col:\d+$/s, '');
  const missing = /Failed to lookup "(.*?)"/.exec(message)?.[1];
  return {
    severity: 'error',
    file: theme.get(name)?.file ?? `layouts/${name}`,
    line: token?.getPosition()[0],
    message: missing ? `There is no template "${missing}".` : `Liquid: ${message}`,
    hint: missing
      ? 'Name it from the layouts folder, such as "partials/header".'
      : 'Correct the template, or delete it to get the default one.',
  };
}
