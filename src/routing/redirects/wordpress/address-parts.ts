// Patterns for the parts of WordPress's addresses.
import { hasParameter } from '../../patterns.ts';

export const FEED = '/(?:feed/)?(?:feed|rss2?|rdf|atom)';
export const FEED_SCRIPT = '/wp-(?:feed|rss2?|rdf|atom|commentsrss2)\\.php';
export const PAGE = '/page/?\\d+';
export const ENTRY_ENDING = `(?:${FEED}|${PAGE}|/amp|/embed|/trackback|/comment-page-\\d+|/\\d+)`;
/** Punctuation that mail programs and forums mistake for the end of a link. */
export const PUNCTUATION = "[ !\\x22'\\(\\),.;{}]{1,5}";
export const VALUE = '[^& ]+';
export const ID = '(?:p|page_id|attachment_id)';
export const POSTS_PAGE = hasParameter('((?:p|page_id|pagename)=[^& ]*[^& /])/?');
export const LIST = `((?:cat|category_name|tag|tag_id|author|author_name)=${VALUE}|m=\\d{4}(?:\\d\\d)?)\\d*`;
export const DATE = `${hasParameter('year=(\\d{4})')}(?:${hasParameter('monthnum=(\\d\\d?)')}|)`;

/** Parameters that chose how a post or list was shown, and not which one. They are never passed on. */
export const VIEW = 'feed&paged&page&cpage&embed&post_type&preview';
export const LIST_NAMES = 'cat&category_name&tag&tag_id&author&author_name&m&year&monthnum&day';
