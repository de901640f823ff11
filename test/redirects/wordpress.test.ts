import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { matchUrl } from '../../src/routing/match.ts';
import { redirectUrls } from '../../src/routing/redirects/urls.ts';
import { startNginx } from '../support/nginx.ts';
import { entry, planSite, readSite, summary, writePlan } from '../support/redirects.ts';

const POST = 'content/blog/tide/en.md';
const TERMS = {
  categories: [
    { id: 2, slug: 'tech', name: 'Technology' },
    { id: 3, slug: 'code', name: 'Programming', parent: 'tech' },
    { id: 4, slug: '%d0%bc%d0%be%d1%80%d0%b5', name: 'Море' },
  ],
  tags: [{ id: 9, slug: 'c-2', name: 'C++' }],
  authors: [{ id: 1, slug: 'editor' }],
};

/** A blog with one post, one nested page and one draft. `links` has their old addresses. */
function blogFiles(settings, links, postKeys = {}) {
  const uploads = `${new URL(settings.home ?? 'http://host').pathname.replace(/\/$/, '')}/wp-content/uploads/2016/07`;
  return {
    'content/_redirects.yaml': JSON.stringify({
      '/2016/07/overridden/': '/horn/',
      '/short': '/?p=7',
      wordpress: {
        ...TERMS,
        archive_days: ['2020-09-09'],
        attachments: [
          { id: 40, slug: 'banner', link: links.banner, upload: `${uploads}/banner.png`, file: '/banner.png' },
        ],
        ...settings,
      },
    }),
    [POST]: entry({
      title: 'Tide',
      date: '2016-07-05',
      categories: ['Programming', 'Море'],
      ...postKeys,
      wordpress: {
        id: 7,
        link: links.post,
        slug: 'tides',
        old_slugs: ['notes', 'overridden', 'żagiel'],
        old_dates: ['2016-06-21'],
        attachments: [
          {
            id: 8,
            slug: 'map',
            link: links.attachment,
            upload: `${uploads}/My map+1.jpg`,
            variants: ['My map+1-150x150.jpg'],
            file: 'files/map.jpg',
          },
        ],
      },
    }),
    'content/horn.md': entry({ title: 'Horn', wordpress: { id: 31, link: links.page, slug: 'horn' } }),
    'content/blog/plan/en.md': entry({
      title: 'Plan',
      draft: true,
      date: '2021-02-03',
      wordpress: { id: 420, link: '/2021/02/secret-plan/', slug: 'secret-plan' },
    }),
  };
}

function list(kind, key, path, { posts = [], feed = `${path}feed/`, pages = 1 } = {}) {
  const later = Array.from({ length: pages - 1 }, (_, index) => `${path}page/${index + 2}/`);
  return { kind, key, locale: 'en', pages: [path, ...later], feed, posts };
}

const OLD_POSTS = Array.from({ length: 25 }, () => ({ data: { wordpress: {} } }));
const LISTS = [
  list('blog', '', '/blog/', { posts: OLD_POSTS, feed: '/feed/', pages: 3 }),
  list('category', 'programming', '/blog/programming/', { posts: OLD_POSTS, pages: 3 }),
  list('category', 'море', '/blog/море/'),
  list('tag', 'c-plus-plus', '/tag/c-plus-plus/'),
  { ...list('year', '2016', '/archive/2016/'), feed: undefined },
  { ...list('month', '2016-07', '/archive/2016/07/'), feed: undefined },
];
const INDEX = {
  lists: LISTS,
  live: [
    '/search/',
    '/sitemap.xml',
    '/banner.png',
    '/media/tide/map.jpg',
    ...LISTS.flatMap(({ pages, feed }) => [...pages, feed ?? '/']),
  ],
  mediaPaths: new Map([['content/blog/tide/files/map.jpg', '/media/tide/map.jpg']]),
};

const TIDE = '301 /blog/tide/';
const SEA = `301 ${encodeURI('/blog/море/')}`;
const DATED = {
  post: '/2016/07/tides/',
  attachment: '/2016/07/tides/map/',
  page: '/projects/horn/',
  banner: '/banner/',
};
const inFolder = (folder) => Object.fromEntries(Object.entries(DATED).map(([name, link]) => [name, folder + link]));

const BLOGS = {
  'dated permalinks': {
    files: blogFiles({ permalink: '/%year%/%monthnum%/%postname%/' }, DATED),
    answers: {
      [TIDE]: [
        ...['/2016/07/tides/', '/2016/07/TIDES', '/index.php/2016/7/tides/', '/2016/06/notes/', '/2016/06/%C5%BCagiel'],
        ...[
          '2/',
          'page/2/',
          'embed/',
          'trackback/',
          'comment-page-3/',
          'feed/',
          'feed/atom/',
          ')',
          'map/',
          'attachment/map/',
        ].map((end) => `/2016/07/tides/${end}`),
        ...[
          '/?p=7',
          '/index.php?page_id=7',
          '/?feed=rss2&p=7&cpage=1',
          '/?name=notes',
          '/?name=%c5%bcagiel',
          '/?attachment_id=8',
          '/?attachment=map',
          '/short',
        ],
      ],
      [`${TIDE}?utm=1`]: ['/?utm=1&p=7', '/2016/07/tides?utm=1'],
      '301 /horn/': [
        '/projects/horn',
        '/?pagename=projects/horn',
        '/?pagename=projects%2Fhorn',
        '/2016/07/overridden/',
      ],
      '301 /media/tide/map.jpg': [
        '/wp-content/uploads/2016/07/My%20map+1.jpg',
        '/wp-content/uploads/2016/07/My%20map%2B1-150x150.jpg',
      ],
      '301 /banner.png': ['/banner/', '/?p=40', '/wp-content/uploads/2016/07/banner.png'],
      '301 /blog/programming/': [
        '/category/tech/code/',
        '/category/code',
        '/category/code/page/1/',
        '/category/code/)',
        '/?cat=3',
        '/?category_name=tech/code',
      ],
      '301 /blog/programming/page/3/': ['/category/tech/code/page/3/', '/?paged=3&cat=3'],
      '301 /blog/programming/feed/': [
        '/category/code/feed/atom/',
        '/?cat=3&feed=rss2',
        '/feed/?cat=3',
        '/category/code/?feed=rss2',
        '/wp-rss2.php?cat=3',
      ],
      [SEA]: ['/category/%D0%BC%D0%BE%D1%80%D0%B5/', '/?category_name=%d0%bc%d0%be%d1%80%d0%b5'],
      '301 /tag/c-plus-plus/': ['/tag/c-2/', '/?tag=c-2', '/?tag_id=9'],
      '301 /blog/': [
        '/category/tech/',
        '/author/editor/page/2/',
        '/?author=1',
        '/?author_name=editor',
        '/page/9/',
        '/2020/09/09/',
      ],
      '301 /blog/page/2/': ['/page/2/', '/?paged=2'],
      '301 /archive/2016/': ['/2016/', '/?m=2016', '/?year=2016'],
      '301 /archive/2016/07/': ['/2016/07/', '/2016/7/5', '/?m=20160705', '/?monthnum=7&year=2016&day=5'],
      '301 /feed/': [
        '/feed/rss2/',
        '/atom',
        '/comments/feed/',
        '/?feed=atom',
        '/wp-rss2.php',
        '/2016/07/feed/',
        '/author/editor/feed/',
        '/2016/?feed=atom',
      ],
      '301 /search/?q=two+w%C3%B3rds': [
        '/?s=two+w%C3%B3rds',
        '/page/2/?s=two+w%C3%B3rds&paged=2',
        '/search/two+w%C3%B3rds/feed/rss2/',
      ],
      '301 /sitemap.xml': ['/wp-sitemap.xml', '/wp-sitemap-posts-post-1.xml', '/sitemap_index.xml', '/?sitemap=index'],
      '301 /': ['/index.php', '/page/1/', '/embed/', '/comment-page-1/'],
      410: ['/wp-login.php?action=register', '/wp-admin', '/wp-admin/edit.php', '/xmlrpc.php'],
      200: ['/?unknown=1', '/?p=', '/feed/?paged=2', '/search/?q=x&tag=c-2'],
      404: [
        ...[
          '/1999/',
          '/2016/08/',
          '/2016/07/06/',
          '/2016/13/',
          '/2015/07/tides/',
          '/2016/07/tides/other/',
          '/author/nobody/',
        ],
        ...[
          '/category/none/',
          '/wp-content/uploads/2016/07/banner-1x1.png',
          '/?p=999',
          '/?p=420',
          '/2021/02/secret-plan/',
          '/2021/',
        ],
      ],
    },
  },
  'categories in permalinks, and custom bases': {
    files: blogFiles(
      { permalink: '/%category%/%postname%.html', category_base: '/topics/', tag_base: 'on' },
      { ...DATED, post: '/tech/code/tides.html', attachment: '/tech/code/tides.html/attachment/map' },
    ),
    answers: {
      [TIDE]: [
        '/tech/code/tides.html',
        '/tech/code/tides.html/',
        '/tech/code/notes.html/2',
        '/%D0%BC%D0%BE%D1%80%D0%B5/tides.html',
        '/tech/code/tides.html/attachment/map',
        '/tech/code/tides.html/map',
        ...['/former/tides.html', '/a/b/c/notes.html/feed/', '/former/tides.html)'],
      ],
      '301 /blog/programming/': ['/topics/tech/code', '/tech/code/'],
      '301 /tag/c-plus-plus/feed/': ['/on/c-2/feed'],
      404: ['/tech/code/tides', '/tides.html', '/tech/code/other.html'],
    },
  },
  'ids in permalinks': {
    files: blogFiles(
      { permalink: '/archives/%post_id%' },
      { ...DATED, post: '/archives/7', attachment: '/archives/7/map' },
    ),
    answers: {
      [TIDE]: ['/archives/7', '/archives/7/', '/archives/7/2', '/archives/7/feed', '/archives/7/map', '/?name=notes'],
      '301 /archive/2016/07/': ['/archives/date/2016/07'],
      '301 /blog/programming/': ['/archives/category/tech/code'],
      '301 /blog/': ['/archives/author/editor'],
      404: ['/archives/70', '/archives/2016', '/archives/420'],
    },
  },
  'index.php in permalinks': {
    files: blogFiles({ permalink: '/index.php/%year%/%monthnum%/%postname%/' }, inFolder('/index.php')),
    answers: {
      [TIDE]: ['/index.php/2016/06/notes/'],
      '301 /horn/': ['/index.php/projects/horn/'],
      '301 /archive/2016/': ['/index.php/2016/'],
    },
  },
  'plain links': {
    files: blogFiles({ permalink: '' }, { post: '/?p=7', attachment: '/?attachment_id=8', page: '/?page_id=31' }),
    answers: {
      [TIDE]: ['/?p=7', '/?attachment_id=8'],
      '301 /horn/': ['/?page_id=31', '/?pagename=horn'],
      '301 /archive/2016/07/': ['/?m=201607'],
      200: ['/'],
      404: ['/2016/07/', '/category/code/', '/tides/'],
    },
  },
  'a subfolder, and a static front page': {
    files: blogFiles(
      {
        home: 'https://old.example.com/journal',
        site_url: 'https://old.example.com/wp',
        permalink: '/%year%/%monthnum%/%postname%/',
        front_page: 31,
      },
      { ...inFolder('/journal'), page: '/journal/' },
    ),
    answers: {
      [TIDE]: ['/journal/2016/06/notes/', '/journal/?p=7', '/journal/index.php?p=7'],
      '301 /horn/': ['/journal/', '/journal/horn/', '/journal?page_id=31'],
      '301 /media/tide/map.jpg': ['/journal/wp-content/uploads/2016/07/My%20map+1.jpg'],
      '301 /feed/': ['/journal/feed/'],
      '301 /search/?q=x': ['/journal/?s=x', '/journal/search/x/'],
      410: ['/wp/wp-login.php'],
      404: ['/2016/07/tides/'],
    },
  },
  'a subfolder that is now the base path': {
    baseUrl: 'https://blog.example/journal',
    files: blogFiles(
      { home: 'https://blog.example/journal', permalink: '/%year%/%monthnum%/%postname%/' },
      inFolder('/journal'),
    ),
    answers: {
      '301 /journal/blog/tide/': ['/journal/2016/06/notes/', '/journal/?p=7', '/journal?p=7'],
      '301 /journal/search/?q=x': ['/journal/search/x'],
      200: ['/journal/', '/journal/feed/'],
    },
  },
  'permalinks that were kept': {
    files: blogFiles({ permalink: '/%year%/%monthnum%/%postname%/' }, DATED, { permalink: DATED.post }),
    answers: {
      '301 /2016/07/tides/': [
        '/2016/07/tides',
        '/2016/07/TIDES/',
        '/index.php/2016/07/tides/',
        '/2016/07/tides/feed/',
        '/?p=7',
      ],
      '301 /archive/2016/07/': ['/2016/07/'],
      200: ['/2016/07/tides/', '/2016/07/tides/?replytocom=2'],
    },
  },
};

describe.each(Object.entries(BLOGS))('a blog with %s', (_, { files, answers, baseUrl }) => {
  let plan;
  let nginx;
  beforeAll(async () => {
    plan = await planSite(await readSite(files, baseUrl), INDEX);
    nginx = await startNginx({ build: writePlan(plan) });
  });
  afterAll(() => nginx?.stop());

  test.each(Object.entries(answers))('answers %s', async (answer, urls) => {
    for (const url of urls) {
      expect(summary(await nginx.get(url)), url).toBe(answer);
      expect(summary(matchUrl(plan.table, url)), url).toBe(answer);
    }
  });

  test('has no problem, and no trace of its draft', () => {
    expect(plan.problems).toEqual([]);
    expect([...plan.includes().files.values()].join()).not.toMatch(/secret-plan|id:420|2021/);
  });
});

const { files } = BLOGS['dated permalinks'];

test('the manifest has the main addresses of each fact only', async () => {
  const { table } = await planSite(await readSite(files), INDEX);
  const fromPost = Object.entries(redirectUrls(table)).filter(([, { source }]) => source === POST);
  expect(fromPost.map(([url]) => url)).toEqual([
    '/2016/07/tides/',
    '/?p=7',
    '/wp-content/uploads/2016/07/My map+1.jpg',
  ]);
});

test("a post wins over another's old slug", async () => {
  const other = entry({ title: 'Notes', wordpress: { id: 9, link: '/2016/07/notes/', slug: 'notes' } });
  const { table } = await planSite(await readSite({ ...files, 'content/blog/z.md': other }), INDEX);
  for (const url of ['/2016/07/notes/', '/?name=notes']) expect(summary(matchUrl(table, url))).toBe('301 /blog/z/');
});

test('a file that was removed is a warning, and wrong facts are an error', async () => {
  const broken = entry({ title: 'Broken', wordpress: { old_dates: ['June'] } });
  const { problems } = await planSite(await readSite({ ...files, 'content/x.md': broken }), {
    ...INDEX,
    mediaPaths: new Map(),
  });
  expect(problems).toMatchObject([
    {
      severity: 'error',
      file: 'content/x.md',
      line: 3,
      message: '`wordpress` has a wrong `old_dates.0`: expected a day such as 2016-06-21.',
    },
    { severity: 'warning', file: POST, message: expect.stringContaining('"files/map.jpg" is not published') },
  ]);
});
