// The addresses that PowerPress and Seriously Simple Podcasting added to a blog.
import { atPath, hasParameter } from '../../patterns.ts';
import type { RouteIndex } from '../../route-index.ts';
import type { Answer, Step } from '../../table.ts';
import { FEED, LIST_NAMES, VIEW } from './address-parts.ts';
import { addKeys, type Derived } from './derived.ts';
import type { OldBlog } from './old-blog.ts';

/** An address that nginx's configuration can hold as it is. */
const PLAIN_URL = /^[\w:/.%~?=&+@,-]{1,900}$/;

/** These go before the usual steps, which would take some of the addresses for another feed's. */
export function podcastSteps(home: string, feed: Answer | undefined): Step[] {
  if (!feed) return [];
  const path = (about: string, pattern: string, rest: Partial<Step>): Step => ({
    about,
    subject: 'path',
    pattern: `^${home}${pattern}$`,
    ...rest,
  });
  return [
    {
      about: "The podcast's feed",
      subject: 'query',
      pattern: `^${hasParameter('(?:feed|post_type)=podcast')}${hasParameter('feed=[^& ]+')}${atPath(home)}`,
      answer: feed,
      drop: `podcast_series&${LIST_NAMES}&${VIEW}`,
    },
    path("The podcast's feed, and those of its series", `(?:/feed/podcast(?:/[^/]+)?|/podcast${FEED})`, {
      answer: feed,
    }),
    path("An archive's podcast feed", '(/.+?)/feed/podcast', { key: 'feed:$1' }),
    path("An episode's file", '/podcast-(?:download|player)/(\\d+)/[^/]*', { key: 'episode:$1' }),
  ];
}

export function addEpisodes(derived: Derived, blog: OldBlog, { episodeUrls }: RouteIndex): void {
  for (const { entry, facts } of blog.entries) {
    const location = episodeUrls?.get(entry.file) ?? '';
    if (facts.id !== undefined && PLAIN_URL.test(location)) {
      addKeys(derived, [`episode:${facts.id}`], { status: 301, location }, { file: entry.file });
    }
  }
}
