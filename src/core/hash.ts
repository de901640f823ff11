import { hash } from 'node:crypto';

/** Hex SHA-256, which a host can confirm with `sha256sum`. */
export function sha256(data: string | Uint8Array): string {
  return hash('sha256', data, 'hex');
}

/** A short key for JSON data. */
export function fingerprint(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64url').slice(0, 27);
}
