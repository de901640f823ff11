import { sep } from 'node:path';

/** The folders of a site that a build reads. */
export const SOURCE_FOLDERS = ['content', 'static', 'layouts'];

/** Whether the absolute path `inner` is `outer`, or lies below it. */
export function isWithin(inner: string, outer: string): boolean {
  return (inner + sep).startsWith(outer + sep);
}

export function overlap(one: string, other: string): boolean {
  return isWithin(one, other) || isWithin(other, one);
}
