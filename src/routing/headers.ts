import type { SiteConfig } from '../content/model.ts';
import { contentSecurityPolicy } from './csp.ts';
import { pathOfFile } from './files.ts';

export const CSP_HEADER = 'Content-Security-Policy';

/** The headers of every response, and the policy that replaces theirs on pages with the contact form. */
export interface SiteHeaders {
  all: Record<string, string>;
  contact?: { paths: string[]; policy: string };
}

/** The security headers that are the same for every site. */
export const FIXED_HEADERS = {
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'SAMEORIGIN',
  'Referrer-Policy': 'strict-origin-when-cross-origin',
  'Permissions-Policy': 'camera=(), geolocation=(), microphone=(), payment=(), usb=()',
};

/** The headers of every response. Without comments, only a page with the contact form may load Turnstile. */
export function securityHeaders(config: SiteConfig, { contactPage }: { contactPage: boolean }): Record<string, string> {
  return { [CSP_HEADER]: contentSecurityPolicy(config, contactPage), ...FIXED_HEADERS };
}

export function siteHeaders(config: SiteConfig, contactPaths: string[]): SiteHeaders {
  const contact = { paths: contactPaths.toSorted(), policy: contentSecurityPolicy(config, true) };
  return { all: securityHeaders(config, { contactPage: false }), contact };
}

/** The security headers that nginx sends with this file, or with an answer that has none. */
export function headersFor({ all, contact }: SiteHeaders, file: string | undefined): Record<string, string> {
  return file && contact?.paths.includes(pathOfFile(file)) ? { ...all, [CSP_HEADER]: contact.policy } : all;
}
