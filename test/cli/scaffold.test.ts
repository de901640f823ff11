import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { tempFolder } from '../support/folders.ts';
import { makeSite } from '../support/sites.ts';
import { cli } from './run-cli.ts';

const frontMatter = (site, file) => parse(readFileSync(join(site, file), 'utf8').split('---\n')[1]);

describe('init', () => {
  it('writes a site that builds without a warning, also after `new`', async () => {
    const site = join(tempFolder(), 'my blog');
    expect((await cli(['init', site, '--base-url', 'https://example.com/notes/'])).status).toBe(0);
    expect((await cli(['new', 'A title: with "marks"', site])).status).toBe(0);
    const built = (await cli(['build', site, '--strict', '--json'])).json();
    expect(built).toMatchObject({ ok: true, problems: [], url: 'https://example.com/notes' });
    const list = readFileSync(join(site, 'build/public/blog/index.html'), 'utf8');
    expect(list).toContain('href="/notes/blog/hello-world/"');
    expect(list).toContain('href="/notes/blog/a-title-with-marks/"');
    expect(readFileSync(join(site, '.gitignore'), 'utf8')).toContain('/build/');
  });

  it('overwrites nothing, and writes through no link', async () => {
    const site = tempFolder({ 'content/_site.yaml': 'mine', '.github/workflows/publish.yml': 'mine' });
    const elsewhere = join(tempFolder(), 'file');
    symlinkSync(elsewhere, join(site, '.gitignore'));
    const { kept } = (await cli(['init', site, '--json'])).json();
    expect(kept).toEqual(['content/_site.yaml', '.github/workflows/publish.yml', '.gitignore']);
    expect(kept.slice(0, 2).map((file) => readFileSync(join(site, file), 'utf8'))).toEqual(['mine', 'mine']);
    expect(existsSync(elsewhere)).toBe(false);
  });

  it('adds no samples and no second configuration to a site that has its own', async () => {
    const site = tempFolder({ 'content/_site.yml': '', 'content/about.md': '' });
    expect((await cli(['init', site, '--json'])).json().created).toEqual([
      '.github/workflows/publish.yml',
      '.gitignore',
    ]);
  });
});

describe('new', () => {
  it.each([
    ['Zażółć gęślą jaźń', 'zażółć-gęślą-jaźń'],
    ['../../outside', 'outside'],
    ['1984', '1984'],
    ['_hidden', 'hidden'],
    ['word '.repeat(100).trim(), 'word-'.repeat(12).slice(0, -1)],
  ])('names the folder after "%s", and keeps the title as text', async (title, slug) => {
    const site = makeSite();
    const { file } = (await cli(['new', title, site, '--json'])).json();
    expect(file).toBe(`content/blog/${slug}/index.md`);
    expect(frontMatter(site, file).title).toBe(title);
  });

  it("dates the post in the site's time zone, and can make it a draft", async () => {
    const site = tempFolder({
      'content/_site.yaml': 'site:\n  base_url: https://example.com\n  timezone: Asia/Tokyo\n',
    });
    const { file } = (await cli(['new', '???', site, '--draft', '--json'])).json();
    expect(file).toMatch(/^content\/blog\/post-\d{4}-\d\d-\d\d\/index\.md$/);
    expect(frontMatter(site, file)).toMatchObject({ date: expect.stringMatching(/\+09:00$/), draft: true });
  });

  it('refuses a title whose address is taken, and names the post that has it', async () => {
    const site = makeSite({ 'content/blog/2020-01-01-first.md': '---\ntitle: First\n---\n' });
    const { status, stderr } = await cli(['new', 'First', site]);
    expect(status).toBe(1);
    expect(stderr).toContain('content/blog/2020-01-01-first.md  There is already a post at /blog/first/.');
  });

  it('fails outside a site', async () => {
    const folder = tempFolder();
    expect((await cli(['new', 'First', folder])).status).toBe(1);
    expect(existsSync(join(folder, 'content'))).toBe(false);
  });
});
