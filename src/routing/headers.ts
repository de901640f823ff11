import type { SiteConfig } from '../content/model.ts';
import { contentSecurityPolicy } from './csp.ts';

export const CSP_HEADER = 'Content-Security-Policy';

/** The headers of every response. Only a page with the contact form may load Turnstile. */
export function securityHeaders(config: SiteConfig, { contactPage }: { contactPage: boolean }): Record<string, string> {
  return {
    [CSP_HEADER]: contentSecurityPolicy(config, contactPage),
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'SAMEORIGIN',
    'Referrer-Policy': 'strict-origin-when-cross-origin',
    'Permissions-Policy': 'camera=(), geolocation=(), microphone=(), payment=(), usb=()',
  };
}
