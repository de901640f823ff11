import type { Place } from '../../core/problems.ts';
import { decodePath, encodePath } from '../../core/urls.ts';
import type { SiteConfig } from '../model.ts';
import { type Outcome, refused } from '../outcome.ts';
import { pathFault } from '../paths.ts';
import { isWebUrl } from '../schema/fields.ts';

export type Address = Pick<SiteConfig, 'baseUrl' | 'origin' | 'basePath'>;

/** Stands in for a missing or wrong address, so that the same run can find the site's other problems. */
export const NO_ADDRESS: Address = {
  baseUrl: 'https://example.invalid',
  origin: 'https://example.invalid',
  basePath: '',
};

/** `name` is what the user calls the setting. */
export function parseBaseUrl(written: string | undefined, name: string, place: Place): Outcome<Address> {
  if (!written) {
    return refused(place, `${name} is missing.`, "Add the site's address: base_url: https://example.com");
  }
  if (!isWebUrl(written)) {
    const guess = /^[\w-]+(?:\.[\w-]+)+(?:\/\S*)?$/.test(written) ? written : 'example.com';
    return refused(place, `${name} is "${written}", which is no http or https URL.`, `Write it as https://${guess}`);
  }
  const { origin, hostname, pathname, search, hash, username, password } = new URL(written);
  const path = decodePath(pathname).replace(/\/+/g, '/').replace(/\/$/, '');
  const plainHost = /^(?:[\w.-]+|\[[\da-f:]+\])$/.test(hostname);
  if (search || hash || username || password || !plainHost || pathFault(path)) {
    const message = `${name} may hold only a host and a plain path: no query, fragment or password.`;
    return refused(place, message, 'Write it as https://example.com or https://example.com/notes');
  }
  const basePath = encodePath(path);
  return { value: { baseUrl: origin + basePath, origin, basePath }, problems: [] };
}
