import { ProblemError } from '../../core/problems.ts';
import { type Endpoint, hostLabel } from '../target.ts';
import { fingerprintOf, type Pins } from './known-hosts.ts';
import { keyTypeOf } from './openssh-format.ts';

/** A host showed a key that we have no reason to trust. */
export class HostKeyError extends ProblemError {
  readonly keyType: string;
  /** Whether a key of another type might match a fingerprint. */
  readonly mayHaveOther: boolean;

  constructor(endpoint: Endpoint, key: Buffer, pins: Pins, source: string) {
    const keyType = keyTypeOf(key);
    const fingerprint = fingerprintOf(key);
    const file = `/etc/ssh/ssh_host_${/ed25519|ecdsa|rsa/.exec(keyType)?.[0]}_key.pub`;
    const message = `${whyNot(hostLabel(endpoint), fingerprint, pins, source)} It offered ${keyType} ${fingerprint}.`;
    const hint =
      `Run \`ssh-keygen -lf ${file}\` on the host itself. If that prints the same fingerprint, put the fingerprint ` +
      'into `ssh-known-hosts`. If not, another machine is answering: do not trust it.';
    super([{ severity: 'error', message, hint }]);
    this.keyType = keyType;
    this.mayHaveOther = pins.hasUntyped && !pins.revoked.has(fingerprint);
  }
}

function whyNot(host: string, fingerprint: string, pins: Pins, source: string): string {
  if (pins.revoked.has(fingerprint)) return `The host key of ${host} is marked as revoked in ${source}.`;
  if (pins.fingerprints.size > 0) return `The host key of ${host} does not match ${source}.`;
  return `The host key of ${host} cannot be verified: ${source} is empty or has no key for it.`;
}
