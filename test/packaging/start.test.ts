import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { tempFolder } from '../support/folders.ts';
import { unpackProject } from '../support/git.ts';
import { send } from '../support/nginx.ts';
import { freePort, until } from '../support/ports.ts';
import { plainEnvironment, runProgram, startProgram } from '../support/programs.ts';

const clone = unpackProject();

/** A PATH with only these programs. */
function pathWith(...programs) {
  const bin = join(tempFolder(), 'bin');
  mkdirSync(bin);
  for (const name of programs) {
    const found = process.env.PATH.split(delimiter)
      .map((folder) => join(folder, name))
      .find(existsSync);
    symlinkSync(realpathSync(found), join(bin, name));
  }
  return bin;
}

describe('on a fresh clone', () => {
  it('`npm start` needs only Node to publish the example and serve it, with redirects and search', async () => {
    const port = await freePort();
    const env = {
      ...plainEnvironment(),
      PATH: pathWith('node', 'npm', 'sh'),
      PORT: port,
      XDG_CACHE_HOME: tempFolder(),
    };
    const { child, output, ended } = startProgram('npm', ['start'], { cwd: clone, env, detached: true });
    onTestFinished(() => child.exitCode ?? (process.kill(-child.pid) && ended));
    const address = `http://127.0.0.1:${port}`;
    const lastAddress = () => /http:\S+/.exec(output.stdout.split('is live at')[1]?.replace(/.*/, ''))?.[0];
    await until(() => lastAddress() || child.exitCode !== null, 'the address', 170_000);
    expect(lastAddress(), output.stderr).toContain(address);

    const { urls } = JSON.parse(readFileSync(join(clone, '.local/site/current/manifest.json'), 'utf8'));
    const [old, { to }] = Object.entries(urls).find(([path, { kind }]) => kind === 'redirect' && !path.endsWith('*'));
    expect((await send(port, encodeURI(old))).headers.location).toBe(encodeURI(to));

    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const { page, faults } = await openPage(browser);
    await page.goto(`${address}/search/?q=markdown`);
    await page.locator('main mark').first().waitFor();
    expect(faults).toEqual([]);
  });

  it('`npm test` fails with the exact command when it cannot install what is missing', async () => {
    const env = {
      ...plainEnvironment(),
      PATH: pathWith('node', 'npm', 'sh', 'git', 'ssh', 'openssl'),
      CHROMIUM_BINARY: '',
    };
    const { status, stderr } = await runProgram('npm', ['test'], { cwd: clone, env });
    expect(status).toBe(1);
    expect(stderr).toMatch(/sudo apt-get update && sudo apt-get install -y --no-install-recommends rsync .*chromium/);
  });
});
