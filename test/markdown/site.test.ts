// Whole sites, through the packaged action and the default theme.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { writeTree } from '../support/folders.ts';
import { startGitHub } from '../support/github.ts';
import { makeRunner } from '../support/runner.ts';
import { markdown } from '../support/sites.ts';

const CODE = 'a: 1\nb: 2';

const files = {
  'content/_site.yaml':
    'site:\n  base_url: https://blog.example\n  markdown:\n    highlight:\n      line_numbers: true\n',
  'content/blog/post.md': markdown({ title: 'Post', date: '2026-01-01' }, `## Heading\n\n\`\`\`yaml\n${CODE}\n\`\`\``),
  'layouts/partials/content.liquid':
    '<nav>{{ page.content | toc | raw }}</nav><div class="prose">{{ page.content | raw }}</div>{{ page.title | shout }}',
  'node_modules/remark-sign/package.json': '{"type":"module","main":"index.js"}',
  'node_modules/remark-sign/index.js':
    "export default (value) => (tree) => { tree.children.push({ type: 'text', value }); };",
  'site.config.mjs': `
    import sign from 'remark-sign';
    export default { remarkPlugins: [[sign, 'Signed']], filters: { shout: (text) => text + '!' } };`,
};

let github: Awaited<ReturnType<typeof startGitHub>>;
let runner: ReturnType<typeof makeRunner>;
let page = '';
let styles = '';

beforeAll(async () => {
  github = await startGitHub();
  runner = makeRunner(github, { files });
  const { status, log, outputs } = await runner.run({ command: 'build', cache: false });
  expect(status, log).toBe(0);
  const read = (path) => readFileSync(join(outputs.output, 'public', path), 'utf8');
  page = read('blog/post/index.html');
  styles = read(/\/assets\/main\.\w+\.css/.exec(page)[0]);
});
afterAll(() => github.stop());

describe('the packaged action', () => {
  it("runs a plugin from the site's packages, and gives layouts its filters and ours", () => {
    expect(page).toContain('<nav><ul><li><a href="#heading">Heading</a></li></ul></nav>');
    expect(page).toContain('Signed</div>Post!');
  });

  it('fails once for a broken site.config.mjs, at its line', async () => {
    writeTree(runner.workspace, { 'site.config.mjs': '\nmissing();' });
    const { status, errors } = await runner.run({ command: 'build', cache: false });
    expect(status).toBe(1);
    expect(errors.filter(({ file }) => file === 'site.config.mjs')).toMatchObject([
      { line: '2', message: expect.stringContaining('missing is not defined') },
    ]);
  });
});

describe('code in a browser', () => {
  it("follows the site's switch, and has line numbers that are not selected", async () => {
    const browser = await launchBrowser();
    try {
      const tab = await browser.newPage();
      await tab.setContent(`<style>${styles}</style>${/<div class="prose">.*?<\/div>/s.exec(page)[0]}`);
      const seen = await tab.evaluate(() => {
        const colourIn = (scheme) => {
          document.documentElement.dataset.theme = scheme;
          return getComputedStyle(document.querySelector('.line span')).color;
        };
        getSelection().selectAllChildren(document.querySelector('pre'));
        return {
          colours: ['light', 'dark'].map(colourIn),
          number: getComputedStyle(document.querySelectorAll('.line')[1], '::before').content,
          selected: getSelection().toString().trimEnd(),
        };
      });
      expect(seen).toEqual({ colours: ['rgb(2, 76, 26)', 'rgb(126, 231, 135)'], number: '"2"', selected: CODE });
    } finally {
      await browser.close();
    }
  });
});
