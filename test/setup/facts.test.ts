import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { keyIn, readFacts } from '../../src/deploy/setup/facts.ts';
import { startSshd } from '../support/sshd.ts';

test('the host’s keys include those of an sshd that keeps them outside /etc/ssh', async () => {
  const sshd = await startSshd({ hostKeyTypes: ['ed25519', 'ecdsa'] });
  onTestFinished(sshd.stop);
  const env = { PATH: process.env.PATH, SSH_CONNECTION: `127.0.0.1 50000 127.0.0.1 ${sshd.port}` };
  // The function stands in for root, so that the script has no need of sudo.
  const run = (shell, { input }) => ({
    output: execFileSync(shell, { input: `id() { echo 0; }\n${input}`, env, encoding: 'utf8' }),
  });
  const { hostKeys } = await readFacts({ run });
  expect(hostKeys).toEqual(expect.arrayContaining(sshd.hostKeys.map(({ publicKey }) => keyIn(publicKey))));
});
