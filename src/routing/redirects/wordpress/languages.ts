// A blog in several languages named each by a folder, `/de/…`, or by a parameter, `?lang=de`.
// Both forms give the usual keys, with the language before the address: `entry:/de/2015/03/brot`, `id:/de/17`.
import { anyOf, atPath, hasParameter, literal } from '../../patterns.ts';
import type { Step } from '../../table.ts';
import { ENTRY_ENDING, FEED, ID, LIST, LIST_NAMES, POSTS_PAGE, VALUE, VIEW } from './address-parts.ts';

export interface LanguageSteps {
  /** These go before the usual steps, which would not see the language. */
  first: Step[];
  last: Step[];
}

/** `searches` has the location of each language's search page, by the language's slug. */
export function languageSteps(home: string, searches: Map<string, string | undefined>): LanguageSteps {
  if (searches.size === 0) return { first: [], last: [] };
  const any = anyOf([...searches.keys()].map(literal));
  /** Captures the language as `$1$2`. */
  const named = (slug: string): string => `(?:${hasParameter(`lang=(${slug})`)}|(?=[^ ]* ${home}/(${slug})(?![^/])))`;
  const step = (about: string, tests: string, path: string, key?: string): Step => ({
    about: `${about}, in a language`,
    subject: 'query',
    pattern: `^${tests}${atPath(`${home}(?:/${any})?${path}`)}`,
    key,
    drop: `lang&p&page_id&pagename&attachment_id&s&${LIST_NAMES}&${VIEW}`,
  });
  const [language, parameter] = [named(any), hasParameter(`lang=(${any})`)];
  const feed = hasParameter(`feed=${VALUE}`);
  const search = [...searches].map(([slug, location]) => ({
    ...step('Search', named(literal(slug)) + hasParameter('s=([^& ]*)'), ''),
    answer: { status: 301, location: `${location}?q=$3` },
  }));
  return {
    first: [
      ...search,
      step('The feed of the posts page', language + POSTS_PAGE + feed, '', 'feed:/$1$2?$3'),
      step('Posts and pages by id', language + hasParameter(`${ID}=(\\d+)`), '', 'id:/$1$2/$3'),
      step("An archive's feed", language + hasParameter(LIST) + feed, '', 'feed:/$1$2?$3'),
      step('Archives', language + hasParameter(LIST), '', 'list:/$1$2?$3'),
      step('Other feeds', language + feed, '(.*)', 'feed:/$1$2$3'),
    ],
    last: [
      step('Feeds', parameter, `(.*?)${FEED}`, 'feed:/$1$2'),
      step('Posts and pages', parameter, '(/.+)', 'entry:/$1$2'),
      step('The home page and archives', parameter, '(.*)', 'list:/$1$2'),
      step("An entry's parts", parameter, `(/.+?)${ENTRY_ENDING}`, 'entry:/$1$2'),
      { about: 'What had no translation', subject: 'path', pattern: `^${home}/${any}(/.+)$`, key: 'entry:$1' },
    ],
  };
}
