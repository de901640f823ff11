import { readFileSync } from 'node:fs';
import { codeToTokensBase, createShikiPrimitive } from 'shiki/core';
import { bundledLanguages } from 'shiki/langs';
import { bundledThemes } from 'shiki/themes';
import { describe, expect, it } from 'vitest';
import { engineFor, FAST_LANGUAGES, javaScript, oniguruma } from '../../src/render/markdown/highlight/engines.ts';
import { PROJECT } from '../support/folders.ts';

const own = (name) => readFileSync(`${PROJECT}/${name}`, 'utf8').split('\n').slice(0, 40).join('\n');

const SAMPLES = {
  css: '@media (min-width: 4em) {\n  A:Hover > .b::before { font-family: Arial, "Ż", sans-serif; color: RGB(0 0 0 / 5%) !important }\n}',
  diff: '--- a/b\n+++ b/b\n@@ -1,2 +1,2 @@\n-old\n+new\n same',
  html: '<!DOCTYPE html>\n<P Class="a" onclick="b()">ż &amp;</P><!-- c -->\n<style>td { font-family: Verdana,Arial }</style>\n<script>let d = /e/g;</script>',
  javascript: own('test/markdown/links.test.ts'),
  json: own('package.json'),
  php: own('test/markdown/league/record.php'),
  python: '@cache\nasync def a(b: int = 0x1F, *c) -> str:\n    """Ż."""\n    return f"{b!r:>{4}}" + r"\\d+"  # e',
  shellscript:
    'for a in "$@"; do\n  [[ $a =~ ^b ]] && echo "$((1 + 2)) $(date +%s)" >&2  # ż\ndone\ncat <<EOF\n$HOME\nEOF',
  typescript: own('src/render/markdown/html/tokens.ts'),
  xml: '<?xml version="1.0"?>\n<a xmlns:b="c"><b:d e=\'ż\'/><![CDATA[<f>]]>&#160;<!-- g --></a>',
  yaml: '---\na: &b [1, 2.5, TRUE, ~]\n"ż": *b # c\nd: |\n  text\ne:\n  - !!str 2026-01-02',
};

describe('the faster engine', () => {
  it.each(FAST_LANGUAGES)('colours %s as Oniguruma does', async (lang) => {
    const langs = (await bundledLanguages[lang]()).default;
    const theme = (await bundledThemes['github-dark-default']()).default;
    const tokensBy = async (loadEngine) => {
      const shiki = createShikiPrimitive({ engine: await loadEngine(), langs, themes: [], warnings: false });
      return codeToTokensBase(shiki, SAMPLES[lang], { lang, theme, tokenizeTimeLimit: 0 });
    };
    const expected = await tokensBy(oniguruma);
    expect(new Set(expected.flat().map(({ color }) => color)).size).toBeGreaterThan(2);
    expect(await tokensBy(javaScript)).toEqual(expected);
    expect(engineFor(langs.at(-1).name, SAMPLES[lang].slice(0, 200))).toBe(javaScript);
  });

  it('is not used for other languages, or for long lines', () => {
    expect([engineFor('cpp', 'a'), engineFor('json', `a\n${'b'.repeat(300)}`)]).toEqual([oniguruma, oniguruma]);
  });
});
