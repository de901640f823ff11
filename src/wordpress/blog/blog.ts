import { failure } from '../../core/problems.ts';
import type { ChannelAuthor, ChannelTerm } from '../export/channel.ts';
import type { Findings } from '../findings.ts';
import type { ImportOptions } from '../types.ts';
import { type MenuItem, menuOf } from './menu.ts';
import { prettyPathOf } from './old-site.ts';
import { inferPermalinkStructure } from './permalinks.ts';
import { type Summary, type Survey, surveyExport } from './survey.ts';
import { authorsOf, termsOf } from './terms.ts';
import { inferTimezone } from './time-zone.ts';

/** The old blog: what its export holds, and the settings that the export lacks. */
export interface Blog extends Survey {
  /** The items that become Markdown files. */
  entries: Summary[];
  categories: Map<string, ChannelTerm>;
  tags: Map<string, ChannelTerm>;
  authors: Map<string, ChannelAuthor>;
  menu: Map<number | undefined, MenuItem>;
  permalinkStructure: string;
  categoryBase?: string;
  tagBase?: string;
  timezone: string;
  locale: string;
  frontPage?: Summary;
  postsPage?: Summary;
}

/** Used by the import itself, and so not worth reporting as left out. */
const SUPPORTING_TYPES = new Set(['attachment', 'nav_menu_item', 'wp_block']);
const INTERNAL_TYPE = /^(?:wp_|revision$|custom_css$|customize_changeset$|oembed_cache$)/;
const KNOWN_STATUSES = new Set(['publish', 'future', 'draft', 'pending', 'private']);
/** Languages whose region changes the spelling or the script. */
const REGIONAL = /^(?:pt-BR|zh-(?:CN|TW|HK))$/;

function localeOf(language: string): string {
  const [, code = 'en', region = ''] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?\b/i.exec(language.replace(/_/g, '-')) ?? [];
  const full = `${code.toLowerCase()}-${region.toUpperCase()}`;
  return REGIONAL.test(full) ? full : code.toLowerCase();
}

function selectEntries({ items }: Survey, postTypes: string[], findings: Findings): Summary[] {
  return items.filter(({ type, status, visibility, title, place }) => {
    if (SUPPORTING_TYPES.has(type)) return false;
    if (!['post', 'page', ...postTypes].includes(type)) {
      findings.skip(`items of type ${type}`);
      if (visibility === 'published' && !INTERNAL_TYPE.test(type)) {
        findings.warn(`Items of type "${type}" were not imported.`, `If visitors saw them, add --post-types ${type}.`);
      }
      return false;
    }
    if (visibility === 'discarded') findings.skip('items in the trash');
    else if (!KNOWN_STATUSES.has(status)) {
      findings.notice(`"${title}" has the unknown status "${status}", and became a draft.`, undefined, place);
    }
    return visibility !== 'discarded';
  });
}

function pageWithId(entries: Summary[], id: number, flag: string): Summary {
  const page = entries.find((entry) => entry.id === id && entry.type === 'page' && entry.visibility === 'published');
  if (page) return page;
  const hint = "Use the number after `post=` in the address of the page's editing screen.";
  throw failure(`${flag} is ${id}, but the export has no public page with that id.`, hint);
}

export async function readBlog(options: ImportOptions, findings: Findings): Promise<Blog> {
  const survey = await surveyExport(options, findings);
  const entries = selectEntries(survey, options.postTypes ?? [], findings);
  const published = entries.filter((entry) => entry.visibility === 'published');
  const categories = termsOf(survey, 'category');
  const pageAt = (path: RegExp): Summary | undefined =>
    published.find((entry) => entry.type === 'page' && path.test(prettyPathOf(survey.site, entry.link) ?? ''));
  const base = (given?: string): string | undefined => given?.replace(/^\/+|\/+$/g, '') || undefined;
  return {
    ...survey,
    entries,
    categories,
    tags: termsOf(survey, 'post_tag'),
    authors: authorsOf(survey),
    menu: menuOf(survey),
    permalinkStructure: options.permalinkStructure ?? inferPermalinkStructure(survey, categories),
    categoryBase: base(options.categoryBase),
    tagBase: base(options.tagBase),
    timezone:
      options.timezone ??
      inferTimezone(
        published.flatMap(({ date }) => date ?? []),
        survey.channel.language,
      ),
    locale: localeOf(survey.channel.language),
    // The permalink of a static front page is the blog's own address.
    frontPage: options.frontPage ? pageWithId(entries, options.frontPage, '--front-page') : pageAt(/^\/$/),
    postsPage: options.postsPage ? pageWithId(entries, options.postsPage, '--posts-page') : undefined,
  };
}
