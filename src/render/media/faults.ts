import { LIMITS } from '../../content/limits.ts';
import { messageOf } from '../../core/problems.ts';
import type { Fault } from './types.ts';

/** A pointer is a few lines of text; no larger file needs looking at. */
export const LARGEST_LFS_POINTER = 1024;

export function lfsPointerFault(bytes: Buffer): Fault | undefined {
  if (bytes.length > LARGEST_LFS_POINTER) return undefined;
  if (!/^version https:\/\/git-lfs\.github\.com\/spec\//.test(bytes.toString().trimStart())) return undefined;
  return {
    message: 'This is a Git LFS pointer, not the file itself.',
    hint: 'Fetch the files with `git lfs pull`. A runner needs git-lfs; if you use actions/checkout, set `lfs: true`.',
  };
}

export const HEIC_FAULT: Fault = {
  message: 'This is a HEIC photo under another name, and most browsers cannot show it.',
  hint: 'Export it as JPEG. Renaming a file does not convert it.',
};

export function isHeic(bytes: Buffer): boolean {
  return /^ftyp(?:he[iv][cxms]|m[is]f1(?!.*avi[fs]).*he[iv][cx])/s.test(bytes.toString('latin1', 4, 40));
}

export function damageFault(error: unknown): Fault {
  const [cause = ''] = messageOf(error).split('\n');
  return {
    message: `This image is damaged, or in a format that cannot be read (${cause.replace(/[:.\s]+$/, '')}).`,
    hint: 'Export it again as JPEG, PNG or WebP, or remove it.',
  };
}

export function sizeFault(width: number, height: number): Fault | undefined {
  if (width * height <= LIMITS.imagePixels) return undefined;
  return {
    message: `This image has ${width} × ${height} pixels; the limit is ${LIMITS.imagePixels / 1e6} megapixels.`,
    hint: 'Scale it down.',
  };
}
