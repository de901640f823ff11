// Formulas, which plugins drew as pictures or with a script. The new site needs `math: true` and dollar signs.
import { codeAsHtml } from './code.ts';

export const MATH_TAG = 'wp-math';

/** Jetpack's `$latex …$`, and what MathJax and KaTeX look for. */
export const FORMULA =
  /\$latex[=\s](?<jetpack>(?:[^$\\]|\\.)+)\$|\\\((?<inline>.{1,2000}?)\\\)|\$\$(?<dollars>[^$]{1,4000})\$\$|\\\[(?<brackets>.{1,4000}?)\\\]/s;

const LOOKS_LIKE_TEX = /\\[a-z]{2}|[\w)}][_^=]|\s=\s|^\s*[a-z]\s*$/i;
/** Jetpack's size and colours. */
const OPTIONS = /&(?:amp;|#0?38;)?(?:s=-?\d|[fb]g=\w+)/g;

export function mathElement(html: string, isDisplay = false): string {
  const tex = html.replace(OPTIONS, '').replace(/<\/?(?:br|p|span|em)\b[^<>]*>|&nbsp;/g, ' ');
  return `<${MATH_TAG}${isDisplay ? ' title="display"' : ''}>${codeAsHtml(tex.replace(/\s+/g, ' ').trim())}</${MATH_TAG}>`;
}

/** The element for a match of `FORMULA`, unless it is plain text such as `$$ or $$`. */
export function formulaOf({ jetpack, inline, dollars, brackets }: Record<string, string>): string | undefined {
  if (jetpack) return mathElement(jetpack);
  const tex = inline ?? dollars ?? brackets ?? '';
  return LOOKS_LIKE_TEX.test(tex) && !/<(?:code|pre|a|img|h\d|li)\b/.test(tex) ? mathElement(tex, !inline) : undefined;
}
