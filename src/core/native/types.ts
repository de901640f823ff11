import type { Root } from 'mdast';
import type * as Pagefind from 'pagefind';
import type Sharp from 'sharp';

/** A native Markdown parser. Its own types would add MDX's nodes to every tree. */
export interface Satteri {
  markdownToMdast(markdown: string, options: { features: { frontmatter: boolean } }): Root;
}

/** The packages that cannot be bundled. Each loads, or installs, on first use. */
export interface NativeTools {
  sharp(): Promise<typeof Sharp>;
  pagefind(): Promise<typeof Pagefind>;
  /** Nothing where it cannot be had: it only makes a build faster. */
  satteri(): Promise<Satteri | undefined>;
}
