import { fileURLToPath } from 'node:url';

/** Set by the bundler to a digest of the bundled code and the native tools' versions. */
declare const BUNDLE_ID: string | undefined;

/** Absent when running from source, as tests do. */
export const bundleId: string | undefined = typeof BUNDLE_ID === 'string' ? BUNDLE_ID : undefined;

/** The absolute path of one of this package's own files, such as `layouts`. */
export function packagePath(name: string): string {
  return fileURLToPath(new URL(`${bundleId ? '..' : '../..'}/${name}`, import.meta.url));
}
