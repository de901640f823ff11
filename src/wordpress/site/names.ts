import { posix } from 'node:path';

/** Names that Windows refuses, so that a repository with one could not be cloned there. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

function cut(text: string, maxBytes: number): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(maxBytes));
  return text.slice(0, read);
}

/** One segment of a path, which cannot leave its folder, hide, or mean something in a URL. It may be empty. */
export function safeName(text: string, maxBytes = 200): string {
  // Escapes that are left were not valid, as when WordPress cut a long slug inside a letter.
  const decoded = text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
  const plain = decoded.normalize('NFC').replace(/-?(?:[\s\p{Cc}\p{Cf}\p{Cs}\ufffd/\\:*?"<>|#%{}~]-?)+/gu, '-');
  return cut(plain.replace(/^[.-]+/, '').replace(/\.{2,}/g, '.'), maxBytes).replace(/[.-]+$/, '');
}

export function folderName(slug: string): string {
  const short = safeName(slug.replace(/^_+/, ''), 80);
  const words = short.length < slug.length && short.includes('-') ? short.replace(/-[^-]{0,20}$/, '') : short;
  return words.replace(DEVICE, '$&-entry') || 'entry';
}

export function fileName(name: string): string {
  const extension = posix.extname(name);
  const stem = safeName(posix.basename(name, extension), 150).replace(DEVICE, '$&-file') || 'file';
  return `${stem}.${safeName(extension, 20)}`.replace(/\.$/, '');
}

/** Hands out names that differ from all before, even on a disk that ignores letter case. */
export class UniqueNames {
  private readonly taken: Set<string>;
  private readonly isReserved: (name: string) => boolean;
  private readonly lastNumber = new Map<string, number>();

  constructor(taken: Iterable<string> = [], isReserved: (name: string) => boolean = () => false) {
    this.taken = new Set([...taken].map((name) => name.toLowerCase()));
    this.isReserved = isReserved;
  }

  /** `before + after`, or else with `-2`, `-3`… between the two. */
  claim(before: string, after = ''): string {
    const wanted = before + after;
    for (let number = this.lastNumber.get(wanted) ?? 1; ; number++) {
      const name = number === 1 ? wanted : `${before}-${number}${after}`;
      if (this.taken.has(name.toLowerCase()) || this.isReserved(name)) continue;
      this.taken.add(name.toLowerCase());
      if (number > 1) this.lastNumber.set(wanted, number);
      return name;
    }
  }
}
