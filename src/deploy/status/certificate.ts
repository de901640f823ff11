import { X509Certificate } from 'node:crypto';
import { call } from '../host/shell.ts';
import type { Run } from '../run.ts';
import type { HostStatus } from './types.ts';

const DAY = 86_400_000;
const PEM = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/;

/** Where HTTPS ends, as the host reaches it: at an https `health-url`, or at the proxy of our set-up. */
async function findFront(run: Run): Promise<{ address: string; mustAnswer: boolean } | undefined> {
  const given = URL.parse(run.healthUrl ?? '');
  if (given?.protocol === 'https:') return { address: `${given.hostname}:${given.port || 443}`, mustAnswer: true };
  if (!run.state.setUpPort) return undefined;
  const [, program, port] = /^(\w+) (\d+)$/m.exec(String((await run.host.attempt('https_front')).output)) ?? [];
  // Traefik is the owner's own, and may be elsewhere.
  return port ? { address: `127.0.0.1:${port}`, mustAnswer: program === 'caddy' } : undefined;
}

/** The certificate that is really shown for the site's name. The host asks, since the deploy key forwards only one port. */
export async function readCertificate(run: Run, baseUrl: string): Promise<HostStatus['certificate']> {
  const site = URL.parse(baseUrl);
  const front = site?.protocol === 'https:' && (await findFront(run));
  if (!front) return null;
  const output = String((await run.host.attempt(call('show_certificate', front.address, site.hostname))).output);
  const [pem] = PEM.exec(output) ?? [];
  const certificate = pem ? new X509Certificate(pem) : undefined;
  if (certificate?.checkHost(site.hostname)) {
    const end = new Date(certificate.validTo);
    return { answers: true, daysLeft: Math.floor((end.getTime() - Date.now()) / DAY), expiresAt: end.toISOString() };
  }
  const isRefused = /connect:errno/.test(output);
  return front.mustAnswer && (isRefused || output.includes('CONNECTED')) ? { answers: !isRefused } : null;
}
