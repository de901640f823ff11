import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromHtml } from 'hast-util-from-html';
import { toString as textOf } from 'hast-util-to-string';
import { expect, test } from 'vitest';
import { importWordPress } from '../../src/wordpress/import.ts';
import { tempFolder } from '../support/folders.ts';
import { buildSite } from '../support/sites.ts';
import { snapshot } from '../wordpress/wxr.ts';
import { BLOG } from './support/wordpress-blog.ts';

const PROTECTED_POST = '422';

const importBlog = (into) =>
  importWordPress({ exports: [join(BLOG, 'export.xml')], uploads: join(BLOG, 'uploads'), into });
const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

test('each public post has the words that WordPress showed, in their order', async () => {
  const bodyOnly = '{{ page.content | raw }}';
  const into = tempFolder(
    Object.fromEntries(
      ['blog/post', 'page/default', 'page/projects', 'page/contact'].map((name) => [
        `layouts/${name}.liquid`,
        bodyOnly,
      ]),
    ),
  );
  await importBlog(into);
  const { manifest, read } = await buildSite(into);
  const rendered = Object.entries(JSON.parse(readFileSync(join(BLOG, 'rendered.json'), 'utf8')));
  expect(rendered).toHaveLength(30);
  for (const [id, { text }] of rendered.filter(([id]) => id !== PROTECTED_POST)) {
    const html = read(`${decodeURIComponent(manifest.urls[`/?p=${id}`].to)}index.html`);
    const shown = textOf(fromHtml(html.replace(/<(?:br|\/t[dh])>/g, '$& '), { fragment: true }));
    // That WordPress lacked the plugins for these shortcodes, and so showed their tags.
    expect(wordsOf(shown), `post ${id}`).toEqual(wordsOf(text.replace(/\[\/?(?:sourcecode|contact-form-7).*?\]/g, '')));
  }
});

test('nothing that was not public is in the build, and no secret is in the repository', async () => {
  const into = tempFolder();
  await importBlog(into);
  const holding = (folder, pattern) =>
    Object.entries(snapshot(folder)).flatMap((file) => (pattern.test(file.join()) ? file[0] : []));
  expect(holding(into, /CANARY-(?:TRASH|PASSWORD|PENDING)|canary-mail|192\.0\.2\.77|latarnik@/)).toEqual([]);
  expect(holding(into, /CANARY-(?:DRAFT|PRIVATE|PROTECTED|SCHEDULED)/)).toHaveLength(4);
  const { out } = await buildSite(into);
  expect(
    holding(out, /canary|192\.0\.2\.77|third.stone|spare.key|unfinished.thoughts|regrettable|family.recipe/i),
  ).toEqual([]);
});
