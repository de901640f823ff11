import { isMap } from '../data-file.ts';
import type { Entry } from '../model.ts';
import type { FrontMatter } from '../schema/front-matter.ts';
import { looseText } from './fields.ts';

/** Where a published entry must not be named. */
export function readVisibility(matter: FrontMatter): Pick<Entry, 'unlisted' | 'noindex'> {
  // Zola keeps a theme's keys under `extra`, and Hugo under `params`.
  const keys: Record<string, unknown> = Object.assign({}, ...[matter.extra, matter.params].filter(isMap), matter);
  const { hidden, unlisted, listed, noindex, robots, robotsNoIndex, build, _build } = keys;
  // Hugo's way to say it.
  const isNeverListed = (options: unknown): boolean =>
    isMap(options) && (options.list === 'never' || options.list === false);
  return {
    unlisted:
      hidden === true ||
      unlisted === true ||
      listed === false ||
      matter.eleventyExcludeFromCollections === true ||
      [build, _build].some(isNeverListed),
    noindex:
      noindex === true ||
      robotsNoIndex === true ||
      looseText(robots).some((rule) => /\b(?:noindex|none)\b/i.test(rule)),
  };
}
