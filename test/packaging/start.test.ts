import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { tempFolder } from '../support/folders.ts';
import { unpackProject } from '../support/git.ts';
import { send } from '../support/nginx.ts';
import { freePort, until } from '../support/ports.ts';
import { plainEnvironment, runProgram, startProgram } from '../support/programs.ts';

const clone = unpackProject();

/** An environment whose PATH has Node and the base system, but none of these programs. */
function without(...programs) {
  const bin = tempFolder();
  const folders = [dirname(process.execPath), '/usr/bin', '/bin'];
  const found = new Map(folders.reverse().flatMap((folder) => readdirSync(folder).map((name) => [name, folder])));
  for (const [name, folder] of found) {
    if (!programs.includes(name)) symlinkSync(join(folder, name), join(bin, name));
  }
  return { ...plainEnvironment(), PATH: bin };
}

describe('on a fresh clone', () => {
  it('`npm start` needs only Node to publish the example and serve it, with redirects and search', async () => {
    const port = await freePort();
    const env = { ...without('git', 'nginx', 'rsync', 'ssh'), PORT: port, XDG_CACHE_HOME: tempFolder() };
    const { child, output, ended } = startProgram('npm', ['start'], { cwd: clone, env, detached: true });
    onTestFinished(() => child.exitCode ?? (process.kill(-child.pid) && ended));
    const address = `http://127.0.0.1:${port}`;
    await until(() => output.stdout.includes('Serving') || child.exitCode !== null, 'the address', 170_000);
    expect(output.stdout, output.stderr).toContain(`Serving ${address}`);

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
    const env = without('apt-get', 'sudo', 'rsync');
    const { status, stderr } = await runProgram('npm', ['test'], { cwd: clone, env });
    expect(status).toBe(1);
    expect(stderr).toContain('sudo apt-get update && sudo apt-get install -y --no-install-recommends rsync');
  });
});
