// Formulas, which plugins drew as pictures or with a script. The new site needs `math: true` and dollar signs.
import { codeAsHtml } from './code.ts';

export const MATH_TAG = 'wp-math';

export const JETPACK_FORMULA = /\$latex[=\s](?<tex>(?:[^$\\]|\\.)+)\$/s;
/** Jetpack's size and colours. */
const OPTIONS = /&(?:amp;|#0?38;)?(?:s=-?\d|[fb]g=\w+)/g;

/** Code and tags are matched only to be passed over. */
const NOT_PROSE = /<(?<tag>pre|code|script|style|textarea|wp-math)\b.*?<\/\k<tag>\s*>|<[a-z!][^<>]*>/;
/** What MathJax, KaTeX and QuickLaTeX look for. Single dollars must hug their formula, which those of prices do not. */
const DELIMITED =
  /\$\$[^$]{1,4000}\$\$|\\\[.{1,4000}?\\\]|\\\(.{1,2000}?\\\)|(?<![\w\\$])\$(?!\s)[^$\n]{1,500}(?<![\s\\/(-])\$(?![\d$A-Z])/;
const CANDIDATE = new RegExp(`${NOT_PROSE.source}|${DELIMITED.source}`, 'gs');
const SURELY_TEX = /\\[a-zA-Z]{2}|[\w)}]\^[\w{(\\-]|_\{|^\$[a-z]_\w\$$|^(?:\$\$|\\\().*[=+_](?!["'])/s;

export function mathElement(html: string, isDisplay = false): string {
  const tex = html.replace(OPTIONS, '').replace(/<\/?(?:br|p|span|em)\b[^<>]*>|&nbsp;/g, ' ');
  const text = codeAsHtml(tex.replace(/\s+/g, ' ').trim());
  return text && `<${MATH_TAG}${isDisplay ? ' title="display"' : ''}>${text}</${MATH_TAG}>`;
}

/** No export says whether a script ran on a page. One sure formula, or the plugin's own mark, shows that it did. */
export function markScriptFormulas(html: string, original: string): string {
  const isFormula = (found: string): boolean => !/^<|<(?:code|pre|a|img|h\d|li|td|wp-math)\b/.test(found);
  const isSure = (found: string): boolean => isFormula(found) && SURELY_TEX.test(found);
  if (!/\[(?:mathjax|latexpage)\]/.test(original) && !html.match(CANDIDATE)?.some(isSure)) return html;
  return html.replace(CANDIDATE, (found) => {
    const width = /^\$[^$]/.test(found) ? 1 : 2;
    return isFormula(found) ? mathElement(found.slice(width, -width), /^(?:\$\$|\\\[)/.test(found)) : found;
  });
}
