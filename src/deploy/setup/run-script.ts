import { readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { packagePath } from '../../core/package-files.ts';
import { failure } from '../../core/problems.ts';
import { call, quote } from '../host/shell.ts';
import type { HostFacts } from './facts.ts';
import type { Login } from './login.ts';

export interface ScriptRun {
  flags: string[];
  /** By flag, the text of the file that it names. */
  files: Record<string, string | undefined>;
  root: HostFacts['root'];
  /** Without it, sudo asks on the terminal. */
  sudoPassword?: string;
}

/** By its path in the package, each file that the script reads. */
function scriptFiles(): [string, Buffer][] {
  const inDeploy = readdirSync(packagePath('deploy'), { recursive: true, encoding: 'utf8' });
  return [...inDeploy.map((name) => `deploy/${name.replaceAll('\\', '/')}`), 'starter/publish.yml', 'dist/contact.js']
    .filter((name) => statSync(packagePath(name)).isFile())
    .map((name) => [name, readFileSync(packagePath(name))]);
}

/** Writes the files to a new private folder on the host. They travel as a shell script, so neither side needs tar. */
async function upload(login: Login, files: [string, Buffer][]): Promise<string> {
  const lines = files.flatMap(([name, bytes]) => [
    call('mkdir -p', posix.dirname(name)),
    `base64 -d >${quote(name)} <<'END-OF-FILE'\n${bytes.toString('base64').replace(/.{1,76}/g, '$&\n')}END-OF-FILE`,
  ]);
  const input = ['set -e', 'cd "$(mktemp -d)"', ...lines, `printf '\\nFOLDER=%s\\n' "$PWD"`, ''].join('\n');
  const folder = /^FOLDER=(.+)/m.exec((await login.run('sh', { input })).output)?.[1];
  if (!folder) throw failure('The set-up script could not be copied to the host.', 'Check that its /tmp has room.');
  return folder;
}

/** Copies deploy/ to the host, runs its script as root, and gives the script's notes on what is left to do. */
export async function runScript(login: Login, { flags, files, root, sudoPassword }: ScriptRun): Promise<string> {
  const given = Object.entries(files).flatMap(([flag, text]): [string, Buffer][] =>
    text === undefined ? [] : [[flag, Buffer.from(text)]],
  );
  const folder = await upload(login, [...scriptFiles(), ...given, ['notes', Buffer.from('\n')]]);
  try {
    const fileFlags = [...given.map(([flag]) => flag), 'notes'].flatMap((flag) => [`--${flag}`, `${folder}/${flag}`]);
    const needsPassword = root === 'password';
    const terminal = needsPassword && sudoPassword === undefined;
    const sudo = root === 'already' ? '' : `sudo ${needsPassword && !terminal ? "-S -p '' " : ''}`;
    const { status } = await login.run(call(`${sudo}sh`, `${folder}/deploy/setup.sh`, ...flags, ...fileFlags), {
      shown: true,
      terminal,
      input: needsPassword ? `${sudoPassword}\n` : '',
    });
    if (status !== 0) {
      throw failure('Set-up stopped on the host, for the reason above.', 'Mend that and run it again, which is safe.');
    }
    const { output } = await login.run(`echo NOTES:; ${call('cat', `${folder}/notes`)}`);
    return output.slice(output.indexOf('NOTES:') + 'NOTES:'.length).trim();
  } finally {
    await login.run(call('rm -rf', folder), { evenIfCancelled: true }).catch(() => {});
  }
}
