import { describe, expect, test } from 'vitest';
import { decodePath, encodePath } from '../../../src/core/urls.ts';
import { pathKey } from '../../../src/routing/address.ts';
import { matchUrl } from '../../../src/routing/match.ts';
import { planSite, readSite } from '../../support/redirects.ts';
import answers from './answers.json' with { type: 'json' };
import { HUGO, JEKYLL } from './posts.mjs';

/** Checks that each recorded address is the post's, or redirects straight to it. Gives the pairs of addresses. */
async function compare(posts, setting, recorded) {
  const files = Object.entries(posts).map(([name, text]) => [`content/blog/${name}`, text]);
  const site = await readSite({ ...Object.fromEntries(files), 'content/_site.yaml': setting }, 'https://blog.example');
  const { table, problems } = await planSite(site);
  expect(problems).toEqual([]);
  expect(Object.keys(recorded).sort()).toEqual(Object.keys(posts).sort());
  return Object.entries(recorded).map(([name, url]) => {
    const { path } = site.entries.find(({ file }) => file === `content/blog/${name}`);
    const { status, location } = matchUrl(table, url);
    expect(status === 200 ? decodePath(url) : location && decodePath(location), `${name} at ${url}`).toBe(path);
    return { name, ours: encodePath(pathKey(path)), theirs: encodePath(pathKey(decodePath(url))) };
  });
}

describe(`${answers.versions[0]}'s addresses`, () => {
  test.each(JEKYLL.patterns)('are kept with %s, but for letter case', async (pattern) => {
    for (const { ours, theirs } of await compare(JEKYLL.posts, `permalink: ${pattern}`, answers.jekyll[pattern])) {
      expect(decodePath(ours).toLowerCase()).toBe(decodePath(theirs).toLowerCase());
    }
  });
});

describe(`${answers.versions[1]}'s addresses`, () => {
  test.each(HUGO.patterns)('are kept with permalinks: { posts: %s }', async (pattern) => {
    const pairs = await compare(HUGO.posts, `permalinks:\n  posts: ${pattern}`, answers.hugo[pattern]);
    // The dated post is of another day in the site's time zone, so Hugo's address for it redirects.
    for (const { ours, theirs } of pairs.filter(({ name }) => !name.includes('dated'))) expect(ours).toBe(theirs);
  });

  test.each(HUGO.patterns.slice(0, 2))("arrive with permalink: %s, which may be Jekyll's too", async (pattern) => {
    await compare(HUGO.posts, `permalink: ${pattern}`, answers.hugo[pattern]);
  });
});
