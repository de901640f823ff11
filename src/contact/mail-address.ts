import { domainToASCII } from 'node:url';

const ATOM = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const DOMAIN = /^[\p{L}\p{M}\p{N}.-]+$/u;
const LABEL = /^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/;
const MAX_LENGTH = 254;

/** Whether `text` is one bare address. None of the marks that separate or quote addresses can pass. */
export function isMailAddress(text: string): boolean {
  const [local, domain, ...more] = text.split('@');
  if (!local || !domain || more.length > 0 || text.length > MAX_LENGTH) return false;
  // Mail programs decode `=?…?=`, which could make one address read as several.
  if (local.includes('=?') || !local.split('.').every((atom) => ATOM.test(atom))) return false;
  const labels = DOMAIN.test(domain) ? domainToASCII(domain).split('.') : [''];
  return labels.every((label) => LABEL.test(label));
}
