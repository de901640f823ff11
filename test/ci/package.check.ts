import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import sharp from 'sharp';
import { afterAll, describe, expect, it } from 'vitest';
import { REPOSITORY } from '../../scripts/project.mjs';
import { PROJECT, tempFolder, writeTree } from '../support/folders.ts';
import { git, snapshotProject } from '../support/git.ts';
import { startNginx } from '../support/nginx.ts';
import { nodeBinary } from '../support/nodes.ts';
import { plainEnvironment, runProgram } from '../support/programs.ts';
import { startSshd } from '../support/sshd.ts';

const sshd = await startSshd();
afterAll(() => sshd.stop());

async function succeed(program, args, options) {
  const { status, stdout, stderr } = await runProgram(program, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const snapshot = snapshotProject();
git(snapshot, ['tag', 'v1']);
const gitUrl = `git+file://${snapshot}`;

const SOURCES = {
  async "npm pack's tarball"() {
    const folder = tempFolder();
    await succeed('npm', ['pack', '--pack-destination', folder], { cwd: PROJECT });
    return join(folder, readdirSync(folder)[0]);
  },
  'a git URL': async () => gitUrl,
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const installed = tempFolder({ 'package.json': '{"private":true}' });

  it('installs', async () => {
    await succeed('npm', ['install', '--no-audit', '--no-fund', '--allow-git=root', await SOURCES[source]()], {
      cwd: installed,
    });
  });

  it.for([20, 24])('runs init, build and publish on Node %i', async (major, { onTestFinished }) => {
    const PATH = [join(installed, 'node_modules/.bin'), dirname(nodeBinary(major)), '/usr/bin', '/bin'].join(delimiter);
    const options = { cwd: tempFolder(), env: { ...plainEnvironment(), PATH, XDG_CACHE_HOME: tempFolder() } };
    const { path, target } = sshd.newTarget();
    const nginx = await startNginx({ target: path, user: sshd.account });
    onTestFinished(() => nginx.stop());

    await succeed('site-action', ['init'], options);
    const photo = sharp({ create: { width: 900, height: 600, channels: 3, background: 'teal' } });
    writeTree(options.cwd, {
      'content/blog/sea/index.md': '---\ntitle: Sea\ndate: 2026-01-02\n---\n\n![The sea](files/sea.png)\n',
      'content/blog/sea/files/sea.png': await photo.png().toBuffer(),
      'layouts/styles/_custom.scss': '$wide: 7px * 6;\n.mine { margin: $wide; }\n',
    });
    await succeed('site-action', ['build', '--strict'], options);
    await succeed(
      'site-action',
      ['publish', '--target', target, ...sshd.flags, '--nginx-command', nginx.command],
      options,
    );

    const { body } = await nginx.get('/blog/sea/');
    expect(body).toBe(readFileSync(join(options.cwd, 'build/public/blog/sea/index.html'), 'utf8'));
    expect(body).toContain('.webp');
    expect((await nginx.get(/\/assets\/main\.\w+\.css/.exec(body)[0])).body).toContain('.mine{margin:42px}');
    expect((await nginx.get('/pagefind/pagefind-entry.json')).status).toBe(200);
    expect(existsSync(join(options.env.XDG_CACHE_HOME, 'site-action/native'))).toBe(false);
  });
});

it.each(['10.9.11', '12.2.3'])("the README's install command works on npm %s", async (version) => {
  const [command] = /^npm install .*github:.*$/m.exec(readFileSync(join(PROJECT, 'README.md'), 'utf8'));
  const [tools, prefix] = [tempFolder(), tempFolder()];
  await succeed('npm', ['install', '--no-audit', '--no-fund', '--prefix', tools, `npm@${version}`], { cwd: tools });
  const folders = [join(prefix, 'bin'), join(tools, 'node_modules/.bin'), dirname(nodeBinary(24)), '/usr/bin', '/bin'];
  const env = { ...plainEnvironment(), PATH: folders.join(delimiter), npm_config_prefix: prefix };
  const options = { cwd: tempFolder(), env };

  expect(await succeed('npm', ['--version'], options)).toBe(`${version}\n`);
  expect(command).toContain(`github:${REPOSITORY}#`);
  await succeed('sh', ['-c', command.replace(`github:${REPOSITORY}`, gitUrl)], options);
  expect(await succeed('site-action', ['--version'], options)).toMatch(/^\d+\.\d+\.\d+\n$/);
});
