import { fingerprint } from '../../core/hash.ts';

export interface ThemeFile {
  /** The name to show in problems. */
  file: string;
  /** True when the site supplies it, false for the default theme. */
  own: boolean;
  hash: string;
  bytes: Uint8Array;
  /** Decoded, with LF line ends. Empty for fonts and pictures. */
  text: string;
  /** The default theme's file of the same name. */
  replaces?: ThemeFile;
}

/** The default theme with the site's `layouts/` laid over it, by name: `page/default.liquid`. */
export type Theme = Map<string, ThemeFile>;

/** A key of the theme files whose names pass `test`. */
export function themeFingerprint(theme: Theme, test: (name: string) => boolean): string {
  return fingerprint(
    [...theme].filter(([name]) => test(name)).map(([name, file]) => [name, file.hash, file.replaces?.hash]),
  );
}
