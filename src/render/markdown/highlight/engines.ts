import type { RegexEngine } from 'shiki/core';
import { lazy } from '../../../core/memoize.ts';

/** The default regex engine. It is right for every grammar, and gives up on a pattern that backtracks without end. */
export const oniguruma: () => Promise<RegexEngine> = lazy(async () =>
  (await import('shiki/engine/oniguruma')).createOnigurumaEngine(import('shiki/wasm')),
);

/** A third faster. The target is fixed because a newer one colours CSS wrongly, and only on newer versions of Node. */
export const javaScript: () => Promise<RegexEngine> = lazy(async () =>
  (await import('shiki/engine/javascript')).createJavaScriptRegexEngine({ target: 'ES2024' }),
);

/** Languages that may use the faster engine. Tests check that both engines colour them alike. */
export const FAST_LANGUAGES = 'css diff html javascript json php python shellscript typescript xml yaml'.split(' ');

/** JavaScript's patterns have no limit on backtracking, which only a long line can make costly. */
const LONG_LINE = /^.{300}/m;

/** The choice depends on the block alone, so that it is the same in every build. */
export function engineFor(language: string, code: string): typeof oniguruma {
  return FAST_LANGUAGES.includes(language) && !LONG_LINE.test(code) ? javaScript : oniguruma;
}
