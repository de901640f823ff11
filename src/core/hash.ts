import { createHash, hash } from 'node:crypto';
import { createReadStream } from 'node:fs';

/** Hex SHA-256, which a host can confirm with `sha256sum`. */
export function sha256(data: string | Uint8Array): string {
  return hash('sha256', data, 'hex');
}

/** The same for a file that should not be held in memory whole. */
export async function sha256OfLargeFile(path: string): Promise<string> {
  const digest = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: 1024 * 1024 })) digest.update(chunk);
  return digest.digest('hex');
}

/** A short key for JSON data. */
export function fingerprint(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64url').slice(0, 27);
}
