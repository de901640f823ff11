// Predicts which labels (keys of a map) fit into one nginx hash table with nginx's default sizes.
// nginx tries every table size up to `map_hash_max_size` (2,048), and warns if a bucket overflows in all of them.
// So labels that fit one such size load without a warning. We check for a 64-bit and a 32-bit Raspberry Pi.

/** Any size up to 2,048 would do; a prime spreads the labels well. */
const TABLE_SIZE = 2039;

interface Machine {
  wordBytes: number;
  bucketBytes: number;
}

/** The default bucket is one cache line. */
const MACHINES: Machine[] = [
  { wordBytes: 8, bucketBytes: 64 },
  { wordBytes: 4, bucketBytes: 32 },
];

/** nginx's hash of a label, in one machine word, which is kept here as two halves of 32 bits. */
function bucketOf(label: string, wordBytes: number): number {
  let high = 0;
  let low = 0;
  for (let index = 0; index < label.length; index++) {
    const sum = low * 31 + label.charCodeAt(index);
    high = (high * 31 + Math.floor(sum / 2 ** 32)) >>> 0;
    low = sum >>> 0;
  }
  return ((wordBytes === 8 ? (high % TABLE_SIZE) * 2 ** 32 : 0) + low) % TABLE_SIZE;
}

/** As many of these labels, in order, as one hash has room for on this machine. */
function admitOn(labels: string[], { wordBytes, bucketBytes }: Machine): string[] {
  const used = new Map<number, number>();
  return labels.filter((label) => {
    const bucket = bucketOf(label, wordBytes);
    // A pointer ends each bucket. Each label takes a pointer, two bytes of length and its own, in whole words.
    const bytes = (used.get(bucket) ?? wordBytes) + wordBytes + Math.ceil((label.length + 2) / wordBytes) * wordBytes;
    if (bytes <= bucketBytes) used.set(bucket, bytes);
    return bytes <= bucketBytes;
  });
}

/** The labels that fit on every machine. Each is given as Latin-1 text: one character for each of its UTF-8 bytes. */
export function admitLabels(labels: string[]): Set<string> {
  return new Set(MACHINES.reduce(admitOn, labels));
}
