import { isMap } from './data-file.ts';
import type { Entry } from './model.ts';

export interface Enclosure {
  /** As written. */
  url: string;
  length?: number;
  type?: string;
  duration?: string;
}

function matching(value: unknown, pattern: RegExp): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? pattern.exec(String(value).trim())?.[0] : undefined;
}

/** A site may use the key for a purpose of its own, so a value that names no file is no error. */
export function enclosureOf({ data: { enclosure } }: Entry): Enclosure | undefined {
  const written = isMap(enclosure) ? enclosure : { url: enclosure };
  const url = matching(written.url, /^(?:(?:https?:)?\/\/.+|[^:\n]+\.[a-z]\w{1,4}(?:\?\S*)?)$/i);
  if (!url) return undefined;
  return {
    url,
    length: Number(matching(written.length, /^\d{1,15}$/)) || undefined,
    type: matching(written.type, /^[\w.+-]+\/[\w.+-]+$/),
    duration: matching(written.duration, /^\d+(?::\d\d?){0,2}$/),
  };
}
