import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { readBuildFolder } from '../../src/core/build-folder/read-folder.ts';
import { PROJECT, tempFolder, writeTree } from '../support/folders.ts';
import { buildSite, makeSite, markdown, NOW } from '../support/sites.ts';

const page = (slug) => ({ 'content/a/en.md': markdown({ title: 'A', slug }) });

test('a build replaces the one before it, and a failed one leaves it whole', async () => {
  const { site, out } = await buildSite(page('one'));
  writeFileSync(join(out, 'notes.txt'), 'mine');
  const { manifest } = await buildSite(writeTree(site, page('two')), { out });
  expect(existsSync(join(out, 'public/one'))).toBe(false);

  await expect(buildSite(writeTree(site, { 'layouts/base.liquid': '{% if %}' }), { out })).rejects.toThrow(/Liquid/);
  expect((await readBuildFolder(out)).manifest.id).toBe(manifest.id);
  expect(readdirSync(out).sort()).toEqual(['manifest.json', 'nginx', 'notes.txt', 'public', 'routing.json']);
});

test("a folder with someone else's files is refused and left alone", async () => {
  const out = tempFolder({ 'manifest.json': '{"name":"an app"}', 'public/a.txt': 'a' });
  await expect(buildSite({}, { out })).rejects.toThrow(/files that no build made/);
  expect(readFileSync(join(out, 'public/a.txt'), 'utf8')).toBe('a');
});

test.each(['.', '..', 'content/out', 'static', 'link/out'])('%s in the site is no output folder', async (name) => {
  const site = makeSite();
  symlinkSync('content', join(site, 'link'));
  await expect(buildSite(site, { out: join(site, name) })).rejects.toThrow(/overlaps the site/);
});

describe('a build folder that is to be deployed', () => {
  let out;
  let manifest;
  beforeAll(async () => {
    ({ out, manifest } = await buildSite(page('a')));
  });
  const withManifest = (changes) => tempFolder({ 'manifest.json': JSON.stringify({ ...manifest, ...changes }) });

  test('may have lost the hidden file that we add', async () => {
    rmSync(join(out, 'public/.well-known'), { recursive: true });
    const name = 'public/.well-known/site-build';
    expect((await readBuildFolder(out)).files.get(name).hash).toBe(manifest.files[name].hash);
  });

  test('may not differ from its manifest', async () => {
    writeFileSync(join(out, 'public/a/index.html'), 'changed');
    await expect(readBuildFolder(out)).rejects.toThrow(/differ from its manifest: public\/a\/index.html\./);
  });

  test('needs a manifest of ours, of a format that we know, that stays inside it', async () => {
    await expect(readBuildFolder(tempFolder())).rejects.toThrow(/missing or damaged/);
    await expect(readBuildFolder(withManifest({ format: 2 }))).rejects.toThrow(/newer site-action/);
    await expect(readBuildFolder(withManifest({ files: { 'public/../../x': {} } }))).rejects.toThrow(/not one of ours/);
  });
});

test('the example site has the same bytes in any time zone and locale', () => {
  const [first, second] = [
    { TZ: 'Pacific/Kiritimati', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' },
    { TZ: 'America/Los_Angeles', LANG: 'C', LC_ALL: 'C' },
  ].map((env) => {
    const out = join(tempFolder(), 'build');
    const args = [
      join(PROJECT, 'dist/cli.js'),
      'build',
      PROJECT,
      '--no-cache',
      '--out',
      out,
      '--now',
      NOW.toISOString(),
    ];
    const { status, stderr } = spawnSync(process.execPath, args, { env: { ...process.env, ...env }, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
    return readFileSync(join(out, 'manifest.json'), 'utf8');
  });
  expect(first).toBe(second);
});
