import { extname } from 'node:path';
import type { ThemedTokenWithVariants } from 'shiki/core';
import { highlighterFor } from './highlight/highlighter.ts';

/** Only its hues are used. */
const THEME = { terminal: 'github-dark-default' };
/** Red, yellow, green, cyan, blue and magenta: a sixth of the colour wheel each. */
const ANSI_HUES = [31, 33, 32, 36, 34, 35];

/** The nearest of the terminal's own colours, which suit its background. Greys get none. */
function ansiColour(hex: string): number | undefined {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  if (!(Math.max(red, green, blue) - Math.min(red, green, blue) > 40)) return undefined;
  const turns = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) / (2 * Math.PI);
  return ANSI_HUES.at(Math.round(turns * ANSI_HUES.length));
}

function paint({ content, variants }: ThemedTokenWithVariants): string {
  const colour = ansiColour(variants.terminal?.color ?? '');
  return colour ? `\x1b[${colour}m${content}\x1b[39m` : content;
}

/** The lines of `code` in ANSI colours, in the language that the file's extension names. */
export async function highlightForTerminal(code: string, fileName: string): Promise<string[]> {
  const { lines } = await highlighterFor(new Map()).highlight(code, extname(fileName).slice(1), THEME);
  return lines.map((tokens) => tokens.map(paint).join(''));
}
