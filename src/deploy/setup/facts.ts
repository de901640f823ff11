import { failure } from '../../core/problems.ts';
import script from './facts.sh' with { type: 'text' };
import type { Login } from './login.ts';

export type Variant = 'plain' | 'docker';
/** What stands between the world and nginx. */
export type Front = 'https' | 'tunnel';

/** A host as set-up finds it. */
export interface HostFacts {
  system: string;
  /** What the login needs to become root. */
  root: 'already' | 'sudo' | 'password';
  /** Each as its type and its Base64. */
  hostKeys: string[];
  /** Where sshd took this login, as the host sees it. */
  sshd: { address: string; port: number };
  /** The rest is what an earlier set-up left. The first release's recorded no domain, front or SSH name. */
  variant?: Variant;
  domain?: string;
  deployKey?: string;
  port?: number;
  front?: Front;
  sshHost?: string;
}

/** The type and the Base64 of the public key in a line, without its options or comment. */
export function keyIn(line = ''): string | undefined {
  return /(?:ssh-(?:ed25519|rsa)|ecdsa-sha2-nistp\d+) AAAA[\w+/=]+/.exec(line)?.[0];
}

export async function readFacts(login: Login): Promise<HostFacts> {
  const { output } = await login.run('sh', { input: script });
  const all = (name: string): string[] => output.match(new RegExp(`(?<=^${name}=).+`, 'gm')) ?? [];
  const one = (name: string): string | undefined => all(name)[0];
  const among = <const Choice>(name: string, ...choices: Choice[]): Choice | undefined =>
    choices.find((choice) => choice === one(name));

  if (!one('DONE')) {
    throw failure(
      `${login.destination} would not run a shell.`,
      'Log in as yourself, with a key that may run commands.',
    );
  }
  const root = among('ROOT', 'already', 'sudo', 'password');
  if (!root) throw failure(`${login.destination} is not root, and the host has no sudo.`, 'Log in as root.');
  const hostKeys = [...new Set(all('HOST_KEY').flatMap((line) => keyIn(line) ?? []))];
  if (hostKeys.length === 0) {
    throw failure(
      'The host shows no SSH key of its own, so a deploy could not recognise it.',
      'Install openssh-server.',
    );
  }
  const [, , address = '127.0.0.1', port = '22'] = one('CONNECTION')?.split(' ') ?? [];
  return {
    system: one('SYSTEM') ?? '',
    root,
    hostKeys,
    sshd: { address, port: Number(port) },
    variant: among('VARIANT', 'plain', 'docker'),
    domain: one('DOMAIN'),
    deployKey: keyIn(one('DEPLOY_KEY')),
    port: Number(/permitopen="127\.0\.0\.1:(\d+)"/.exec(one('DEPLOY_KEY') ?? '')?.[1]) || undefined,
    front: among('FRONT', 'https', 'tunnel'),
    sshHost: one('SSH_HOST'),
  };
}
