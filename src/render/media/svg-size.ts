import type { ImageFacts } from './types.ts';

/** The size that an SVG file gives itself in pixels. One that only has a `viewBox` takes its size from that. */
export function svgSize(bytes: Buffer): ImageFacts['size'] {
  const [root = ''] = /<svg\s[^>]*/.exec(bytes.toString('utf8', 0, 8192)) ?? [];
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? '';
  const pixels = (name: string): number => Number(attribute(name).replace(/px$/, ''));
  const [, , boxWidth = 0, boxHeight = 0] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const [width, height] =
    attribute('width') || attribute('height') ? [pixels('width'), pixels('height')] : [boxWidth, boxHeight];
  return width >= 1 && height >= 1 && width * height < 1e12
    ? { width: Math.round(width), height: Math.round(height) }
    : undefined;
}
