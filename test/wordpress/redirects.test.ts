import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from './served.ts';
import { attachment, HOME, importItems, PNG, page, post, UPLOADS } from './wxr.ts';

let id = 100;
const rule = (from, to, { code = 301, regex = '0', status } = {}) =>
  post({
    id: id++,
    type: 'redirect_rule',
    status,
    meta: {
      _redirect_rule_from: from,
      _redirect_rule_to: to,
      _redirect_rule_status_code: code,
      _redirect_rule_from_regex: regex,
    },
  });

test("Safe Redirect Manager's rules and posts that pointed elsewhere redirect as they did", async () => {
  const site = await importItems(
    [
      post({ content: `<a href="${HOME}/retired/">x</a>` }),
      post({ id: 2, meta: { _links_to: `${UPLOADS}/2020/03/a.png` } }),
      attachment({ id: 3, parent: 2, name: '2020/03/a.png' }),
      page({ id: 4, slug: 'retired' }),
      page({ id: 5, slug: 'heading', meta: { _links_to: '#' } }),
      page({ id: 6, slug: 'self', meta: { _links_to: `${HOME}/self` } }),
      rule('/retired', `${HOME}/2020/03/post-1/`),
      page({ id: 7, slug: 'shut' }),
      page({ id: 8, slug: 'sale', link: '/shop/sale/' }),
      rule('/shut', '', { code: 403 }),
      rule('/shop/*', 'https://shop.example/*'),
      rule('/old/*', '/blog/*'),
      rule('^/docs/(.*)', 'https://docs.example/$1', { regex: '1' }),
      rule('/soon', '/heading/', { code: 303 }),
      rule('/gone', '', { code: 410 }),
      rule('/off', '/heading/', { status: 'draft' }),
      rule('/(a|b)/x', '/heading/', { regex: '1' }),
      rule('/ping', '/pong'),
      rule('/pong', '/ping'),
    ],
    { uploads: { '2020/03/a.png': PNG } },
  );
  expect(site.body('blog/post-1')).toBe('[x](/blog/post-1/)');
  expect(site.messages.join('\n').match(/(?<=from )\S+(?= was not imported)/g)).toEqual(['/(a|b)/x', '/ping', '/pong']);
  const expected = {
    '/retired/': '/blog/post-1/',
    '/?page_id=4': '/blog/post-1/',
    '/2020/03/post-2/': '/media/uploads/2020/03/a.png',
    '/old/post-1/': '/blog/post-1/',
    '/old': '/blog/',
    '/shut/': 410,
    '/shop/sale/': 'https://shop.example/sale/',
    '/docs/a/b': 'https://docs.example/a/b',
    '/heading/': 200,
    '/self/': 200,
    '/soon': 302,
    '/gone': 410,
    '/off': 404,
  };
  const served = await serve(site.into);
  expect([served.problems, await served.answers(Object.keys(expected))]).toEqual([[], expected]);
});

test("importing again keeps the owner's rules and removals, and still brings the facts up to date", async () => {
  const rules = [rule('/a', 'https://a.example/'), rule('/b', 'https://b.example/')];
  const first = await importItems(rules);
  const file = join(first.into, 'content/_redirects.yaml');
  writeFileSync(file, first.read('_redirects.yaml').replace(/^\/a:.*\n/m, ''));
  appendFileSync(file, '/c: https://mine.example/\n');
  const more = [...rules, rule('/c', 'https://c.example/'), post({ tags: [['new', 'New']] })];
  const { wordpress, ...written } = (await importItems(more, { into: first.into })).yaml('_redirects.yaml');
  expect(written).toEqual({ '/b': 'https://b.example/', '/c': 'https://mine.example/' });
  expect(wordpress.tags).toEqual([{ slug: 'new', name: 'New' }]);
});

test('facts that the owner edited stay, however often the import runs', async () => {
  const { into, read } = await importItems(post());
  writeFileSync(
    join(into, 'content/_redirects.yaml'),
    read('_redirects.yaml').replace(/permalink: .*/, 'permalink: /mine/'),
  );
  for (const name of ['a', 'b']) {
    const site = await importItems([post(), rule(`/${name}`, 'https://a.example/')], { into });
    expect(site.yaml('_redirects.yaml')).toMatchObject({
      wordpress: { permalink: '/mine/' },
      [`/${name}`]: 'https://a.example/',
    });
  }
});
