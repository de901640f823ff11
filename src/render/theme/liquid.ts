import { posix } from 'node:path';
import {
  type Context,
  type Emitter,
  type FS,
  IncludeTag,
  LayoutTag,
  Liquid,
  LiquidError,
  type LiquidOptions,
  RenderTag,
} from 'liquidjs';
import { messageOf, type Problem } from '../../core/problems.ts';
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

const DEEPEST = 50;
const depths = new WeakMap<object, number>();

/** Without a limit, a template that includes itself would use up the stack or the memory. */
function* nested<Step>(context: Context, steps: Generator<Step, unknown, unknown>): Generator<Step, void, unknown> {
  const depth = depths.get(context.globals) ?? 0;
  if (depth >= DEEPEST) throw new Error(`templates are nested ${DEEPEST} deep, so one probably includes itself`);
  depths.set(context.globals, depth + 1);
  try {
    yield* steps;
  } finally {
    depths.set(context.globals, depth);
  }
}

function limitNesting(liquid: Liquid): Liquid {
  const tags = { render: RenderTag, include: IncludeTag, layout: LayoutTag };
  for (const [name, Base] of Object.entries(tags) as [string, typeof RenderTag][]) {
    liquid.registerTag(
      name,
      class extends Base {
        override render(context: Context, emitter: Emitter): Generator<unknown, void, unknown> {
          return nested(context, super.render(context, emitter));
        }
      },
    );
  }
  return liquid;
}

/** A Liquid engine that escapes all output unless it is piped to `raw`. */
export function createLiquid(theme: Theme, timezone: string, options: LiquidOptions = {}): Liquid {
  const liquid = new Liquid({
    fs: themeFileSystem(theme),
    root: '.',
    extname: '.liquid',
    cache: true,
    outputEscape: 'escape',
    strictFilters: true,
    timezoneOffset: timezone,
    locale: 'en-US',
    ...options,
  });
  // Layouts from other generators end in `| escape`, which must not escape twice.
  for (const name of ['escape', 'escape_once', 'xml_escape']) {
    const handler = liquid.filters[name];
    if (typeof handler === 'function') liquid.registerFilter(name, { handler, raw: true });
  }
  return limitNesting(liquid);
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
