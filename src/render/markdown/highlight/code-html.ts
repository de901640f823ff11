import type { ThemedTokenWithVariants, TokenStyles } from 'shiki/core';
import { escapeText } from '../../../core/markup.ts';
import type { Theme } from '../../theme/theme.ts';
import type { ColouredCode } from '../document.ts';
import { attributeHtml } from '../html/serialize.ts';
import type { CodeBlock } from './code-block.ts';
import { type Highlighted, highlighterFor } from './highlighter.ts';

/** One theme's part in the styles. */
interface Channel {
  /** The key of its token variants. */
  key: string;
  /** The CSS property for the text colour. `prefix` starts the names of the other properties. */
  colour: string;
  prefix: string;
  foreground: string;
}

const FONT_STYLES: [bit: number, declaration: string][] = [
  [1, 'font-style:italic'],
  [2, 'font-weight:bold'],
  [4, 'text-decoration:underline'],
  [8, 'text-decoration:line-through'],
];

/** Pairs each variable's name with a theme's key. The site's switch needs `light` and `dark`, so others stand in. */
function variablesOf(themes: Highlighted['themes']): [name: string, key: string][] {
  const keys = Object.keys(themes);
  const standIn = (scheme: string): string => keys.find((key) => themes[key]?.type === scheme) ?? keys[0] ?? '';
  const missing = ['light', 'dark'].filter((scheme) => !keys.includes(scheme));
  return [
    ...keys.map((key): [string, string] => [key, key]),
    ...missing.map((scheme): [string, string] => [scheme, standIn(scheme)]),
  ];
}

/** One theme sets real properties, and so needs no stylesheet. Several set variables. */
function channelsOf(themes: Highlighted['themes']): Channel[] {
  const channel = (key: string, colour: string, prefix: string): Channel => ({
    key,
    colour,
    prefix,
    foreground: themes[key]?.fg.toLowerCase() ?? '',
  });
  const [only, second] = Object.keys(themes);
  if (only && !second) return [channel(only, 'color', '')];
  return variablesOf(themes).map(([name, key]) => channel(key, `--shiki-${name}`, `--shiki-${name}-`));
}

function blockStyle(themes: Highlighted['themes']): string {
  const [only, second] = Object.values(themes);
  const variables = variablesOf(themes).map(
    ([name, key]) => `--shiki-${name}:${themes[key]?.fg};--shiki-${name}-bg:${themes[key]?.bg}`,
  );
  return [...(only && !second ? [`color:${only.fg};background-color:${only.bg}`] : []), ...variables].join(';');
}

/** Only what differs from the block's own style. */
function tokenStyle(variants: Record<string, TokenStyles>, channels: Channel[]): string {
  let style = '';
  for (const { key, colour, prefix, foreground } of channels) {
    const { color = '', fontStyle = 0 } = variants[key] ?? {};
    if (color && color.toLowerCase() !== foreground) style += `;${colour}:${color}`;
    if (fontStyle <= 0) continue;
    for (const [bit, declaration] of FONT_STYLES) if (fontStyle & bit) style += `;${prefix}${declaration}`;
  }
  return style.slice(1);
}

/** Neighbours that look the same share a span, and white space joins the span before it. */
function lineHtml(tokens: ThemedTokenWithVariants[], channels: Channel[]): string {
  const runs: { style: string; text: string }[] = [];
  for (const { content, variants } of tokens) {
    const last = runs.at(-1);
    const isBlank = content.trim() === '' && !last?.style.includes('text-decoration');
    const style = isBlank ? (last?.style ?? '') : tokenStyle(variants, channels);
    if (last?.style === style) last.text += content;
    else runs.push({ style, text: content });
  }
  return runs
    .map(({ style, text }) =>
      style ? `<span ${attributeHtml(['style', style])}>${escapeText(text)}</span>` : escapeText(text),
    )
    .join('');
}

export async function colourCode(
  { code, language, marked }: CodeBlock,
  themeNames: Record<string, string>,
  layouts: Theme,
): Promise<ColouredCode & { isKnown: boolean }> {
  const { lines, themes, isKnown } = await highlighterFor(layouts).highlight(code, language, themeNames);
  const channels = channelsOf(themes);
  const html = lines.map((tokens, index) => {
    const number = index + 1;
    const isMarked = marked.some(([first, last]) => number >= first && number <= last);
    return `<span class="line${isMarked ? ' highlighted' : ''}" data-line="${number}">${lineHtml(tokens, channels)}</span>`;
  });
  return { style: blockStyle(themes), lines: html.join('\n'), isKnown };
}
