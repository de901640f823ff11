import type * as Pagefind from 'pagefind';
import type Sharp from 'sharp';

/** The two packages that cannot be bundled. Each loads, or installs, on first use. */
export interface NativeTools {
  sharp(): Promise<typeof Sharp>;
  pagefind(): Promise<typeof Pagefind>;
}
