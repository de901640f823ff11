// How a request to WordPress is taken apart. There are as many steps for ten posts as for ten thousand.
import { anyOf, atPath, hasParameter, literal, rawPath } from '../patterns.ts';
import { type Answer, type Step, unicodeForms } from '../table.ts';
import type { Blog } from './blog.ts';

/** Where the addresses that every blog has now lead. */
export type Destinations = Record<'home' | 'blog' | 'feed' | 'search' | 'sitemap', Answer>;

const FEED = '/(?:feed/)?(?:feed|rss2?|rdf|atom)';
const FEED_SCRIPT = '/wp-(?:feed|rss2?|rdf|atom|commentsrss2)\\.php';
const PAGE = '/page/?\\d+';
const ENTRY_ENDING = `(?:${FEED}|${PAGE}|/embed|/trackback|/comment-page-\\d+|/\\d+)`;
/** What sticks to a link in a mail or a forum. */
const PUNCTUATION = "[ !\\x22'\\(\\),.;{}]{1,5}";
const VALUE = '[^& ]+';
const ID = '(?:p|page_id|attachment_id)';
const LIST = `((?:cat|category_name|tag|tag_id|author|author_name)=${VALUE}|m=\\d{4}(?:\\d\\d)?)\\d*`;
const DATE = `${hasParameter('year=(\\d{4})')}(?:${hasParameter('monthnum=(\\d\\d?)')}|)`;

/** Parameters that chose a view of what the others named. */
const VIEW = 'feed&paged&page&cpage&embed&post_type&preview';
const LIST_NAMES = 'cat&category_name&tag&tag_id&author&author_name&m&year&monthnum&day';

function folderPattern(path: string): string {
  return anyOf(unicodeForms(path).map(literal));
}

function searchFor({ status, location }: Answer): Answer {
  return { status, location: `${location}?q=$1` };
}

function querySteps(home: string, to: Destinations): Step[] {
  const step = (about: string, tests: string, rest: Partial<Step>, path = home): Step => ({
    about,
    subject: 'query',
    pattern: `^${tests}${atPath(path)}`,
    ...rest,
    drop: [rest.drop, VIEW].filter(Boolean).join('&'),
  });
  const list = hasParameter(LIST);
  const feed = hasParameter(`feed=${VALUE}`);
  const page = hasParameter('paged=(\\d+)');
  const name = hasParameter(`((?:name|pagename|attachment)=[^& ]*[^& /])/?`);
  const paged = `${home}(?:${PAGE})?`;
  return [
    step('Search', hasParameter('s=([^& ]*)'), { answer: searchFor(to.search), drop: 's&submit' }, paged),
    step('Posts, pages and attachments by id', hasParameter(`${ID}=(\\d+)/?`), {
      key: 'id:$1',
      drop: 'p&page_id&attachment_id',
    }),
    step('The same by name', name, { key: 'entry:?$1', drop: 'name&pagename&attachment&year&monthnum&day' }),
    step('Ids that never were public', hasParameter(`${ID}=[1-9]\\d*/?`), { answer: { status: 404 } }),
    step("An archive's feed", list + feed, { key: 'feed:?$1', drop: LIST_NAMES }),
    step(
      "An archive's feed, asked of the main one",
      list,
      { key: 'feed:?$1', drop: LIST_NAMES },
      `${home}(?:${FEED}|${FEED_SCRIPT})`,
    ),
    step('Any other feed', feed, { answer: to.feed, drop: LIST_NAMES }),
    step('A later page of an archive', list + page, { key: 'list:?$1/page/$2', drop: LIST_NAMES }),
    step('Archives', list, { key: 'list:?$1', drop: LIST_NAMES }, paged),
    step('Date archives', DATE, { key: 'list:?m=$1$2', drop: LIST_NAMES }),
    step('A later page of the blog', page, { key: 'list:/page/$1' }),
    step('Sitemaps', hasParameter(`sitemap(?:-stylesheet)?=${VALUE}`), {
      answer: to.sitemap,
      drop: 'sitemap&sitemap-subtype&sitemap-stylesheet',
    }),
  ];
}

function pathSteps(home: string, installation: string, to: Destinations): Step[] {
  const step = (about: string, pattern: string, rest: Partial<Step>): Step => ({
    about,
    subject: 'path',
    pattern: `^${pattern}$`,
    ...rest,
  });
  const sitemap =
    '/(?:wp-sitemap[\\w-]*\\.x[ms]l|sitemap(?:_index)?\\.xml|(?:post|page|category|post_tag|author)-sitemap\\d*\\.xml)';
  const admin = '/(?:wp-admin(?:/.*)?|(?:xmlrpc|wp-(?:login|signup|register|cron|comments-post|trackback))\\.php)';
  return [
    step('Posts, pages and attachments', `${home}(/.+)`, { key: 'entry:$1' }),
    step('Archives, and their later pages', `${home}(/.+)`, { key: 'list:$1' }),
    step('The home page', `${home}(?:/page/1)?`, { answer: to.home }),
    step('Any other page of the blog', home + PAGE, { answer: to.blog }),
    step('The main feeds', `${home}(?:(?:/comments)?${FEED}|${FEED_SCRIPT})`, { answer: to.feed }),
    step("An entry's parts, comments, feed and embed", `${home}(/.+?)${ENTRY_ENDING}`, { key: 'entry:$1' }),
    step('An entry, with stray punctuation', `${home}(/.+?)/?${PUNCTUATION}`, { key: 'entry:$1' }),
    step("An archive's feed", `${home}(/.+?)${FEED}`, { key: 'feed:$1' }),
    step('The feed of an archive that now has none', `${home}(/.+?)${FEED}`, { key: 'list:$1', answer: to.feed }),
    step('Any other page of an archive', `${home}(/.+?)(?:${PAGE}|/embed)`, { key: 'list:$1' }),
    step('Sitemaps', home + sitemap, { answer: to.sitemap }),
    step('Logging in, and the other scripts', installation + admin, { answer: { status: 410 } }),
  ];
}

export function wordpressSteps(blog: Blog, to: Destinations): Step[] {
  const index = '(?:/index\\.php)?';
  const home = folderPattern(blog.home) + index;
  const installation = anyOf([blog.installation, blog.home].map(folderPattern));
  const search: Step = {
    about: 'Search',
    subject: 'raw',
    pattern: `^${rawPath(blog.home)}${index}/search/([^/&]+)(?:&[^/]*)?(?:${FEED}|${PAGE})?/?$`,
    answer: searchFor(to.search),
  };
  const steps = [...querySteps(home, to), ...pathSteps(home, installation, to), search];
  return steps.map((step) => ({ ...step, about: `WordPress: ${step.about}` }));
}
