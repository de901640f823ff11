import { messageOf } from '../../../core/problems.ts';
import type { ThemeFile } from '../theme.ts';
import type { Compiled } from './compiled.ts';

/** Top-level names are kept, because one classic script may use another's. */
export async function minifyScript({ file, text }: ThemeFile): Promise<Compiled> {
  const { minify } = await import('terser');
  try {
    // Only a module may have a top-level `await`, and only a classic script may be sloppy.
    const { code = '' } = await minify(text).catch(() => minify(text, { module: true }));
    return { code, problems: [] };
  } catch (error) {
    const line = error instanceof Error && 'line' in error ? Number(error.line) : undefined;
    const message = `JavaScript: ${messageOf(error)}`;
    const hint = 'Correct the syntax on this line or just before it.';
    return { code: '', problems: [{ severity: 'error', file, line, message, hint }] };
  }
}
