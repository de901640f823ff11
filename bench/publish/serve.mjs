import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { appendSentence, checkOut, checkOutForHugo, postFile } from './blog.mjs';
import { median, runCommand } from './measure.mjs';
import { nodeBinary, PROJECT } from './stand-ins.mjs';

async function address(server) {
  for await (const line of createInterface(server.stdout)) {
    const { url } = JSON.parse(line);
    if (url) return url;
  }
  throw new Error('The preview did not start.');
}

/** Does what the page's script does: waits for word of a change, then fetches the page again. */
async function saveToReload(url, file, round) {
  const page = async () => (await fetch(`${url}blog/post-0/`)).text();
  const version = /data-version="(\d+)"/.exec(await page())[1];
  const told = fetch(`${url}__preview/wait?version=${version}`);
  await sleep(500);
  const start = performance.now();
  appendSentence(file, `${round} of the preview`);
  await told;
  if (!(await page()).includes(`round ${round} of the preview`)) throw new Error('The reloaded page lacks the edit.');
  return (performance.now() - start) / 1000;
}

/** Seconds from a save to the reloaded page, and for a Hugo build of the same blog. */
export async function measureServe({ work }, blog, rounds) {
  const site = join(work, 'served');
  const hugo = [];
  for (let round = 0; round < rounds; round++) {
    checkOutForHugo(blog, site);
    hugo.push((await runCommand(['hugo', '--quiet'], site)).seconds);
  }
  checkOut(blog, site);
  const flags = ['--port', '0', '--no-cache', '--json'];
  const server = spawn(nodeBinary(24), [join(PROJECT, 'dist/cli.js'), 'serve', site, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const url = await address(server);
    const reloads = [];
    for (let round = 0; round < rounds; round++) reloads.push(await saveToReload(url, postFile(site, 0), round));
    return { ours: median(reloads), hugo: median(hugo) };
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}
