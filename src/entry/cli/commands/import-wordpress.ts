import { limitHeapGrowth } from '../../../core/heap.ts';
import { importWordPress } from '../../../wordpress/import.ts';
import type { ImportResult } from '../../../wordpress/types.ts';
import { nonEmpty, webAddress, wholeNumber } from '../../options/values.ts';
import { count } from '../../report/text.ts';
import { defineCommand } from '../command.ts';

function permalinkStructure(text: string): string {
  if (text === 'plain' || text === '') return '';
  if (/%post(?:name|_id)%/.test(text)) return text.replace(/^\/?/, '/');
  throw new Error('a structure such as /%year%/%postname%/, or plain');
}

function timezone(text: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone: text });
    return text;
  } catch {
    throw new Error('a time zone such as Europe/Warsaw');
  }
}

const names = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

function report({ imported, skipped, files, settings }: ImportResult, into: string, dryRun: boolean): string[] {
  const entries = [count(imported.posts, 'post'), count(imported.pages, 'page'), count(imported.drafts, 'draft')];
  const others = [
    `${imported.scheduled} scheduled`,
    count(imported.comments, 'comment'),
    count(imported.media, 'media file'),
  ];
  const reasons = Object.entries(skipped).map(([reason, number]) => `${reason}: ${number}`);
  const drafts =
    'Drafts, private and password-protected posts are never built, but will be readable in a public repository.';
  return [
    `${dryRun ? 'Would import' : 'Imported'} ${settings.home} into ${into}: ${[...entries, ...others].join(', ')}.`,
    `Files: ${files.created} new, ${files.updated} updated, ${files.unchanged} unchanged, ${files.kept} kept as you edited them.`,
    ...(reasons.length > 0 ? [`Skipped: ${reasons.join('; ')}.`] : []),
    `Permalinks: ${settings.permalinkStructure || 'plain (?p=)'}. Time zone: ${settings.timezone}. Language: ${settings.locale}.`,
    ...(imported.drafts + imported.scheduled > 0 ? [drafts] : []),
    dryRun ? 'Nothing was written.' : `Next, check base_url in content/_site.yaml and run: site-action serve ${into}`,
  ];
}

export const command = defineCommand({
  operands: { usage: 'EXPORT.xml…', min: 1, max: Number.POSITIVE_INFINITY },
  flags: {
    into: { value: 'SITE', parse: nonEmpty, help: 'The site folder, new or not. Default: this folder' },
    uploads: { value: 'DIR', parse: nonEmpty, help: 'A copy of wp-content/uploads' },
    download: { help: 'Fetch missing media from the old site' },
    'keep-urls': { help: 'Keep the old permalinks, in place of /blog/SLUG/' },
    'dry-run': { help: 'Report, and write nothing' },
    'base-url': { value: 'URL', parse: webAddress, help: "The new site's address. Default: the old one" },
    'category-base': { value: 'BASE', help: "WordPress's category base, if you had set one" },
    'tag-base': { value: 'BASE', help: "WordPress's tag base, if you had set one" },
    'front-page': { value: 'ID', parse: wholeNumber(0), help: 'The static front page. Default: worked out' },
    'posts-page': { value: 'ID', parse: wholeNumber(0), help: 'The page that listed the posts' },
    'posts-per-page': { value: 'N', parse: wholeNumber(1), help: 'How many posts a list showed. Default: 10' },
    'permalink-structure': {
      value: 'STRUCTURE',
      parse: permalinkStructure,
      help: 'As in WordPress, or plain. Default: worked out',
    },
    timezone: { value: 'ZONE', parse: timezone, help: "The blog's time zone. Default: worked out" },
    'post-types': { value: 'TYPES', parse: names, help: 'Custom post types to import as pages, with commas between' },
  },
  examples: [
    'import-wordpress export.xml --into my-blog --uploads wp-content/uploads',
    'import-wordpress part-1.xml part-2.xml --into my-blog --download --keep-urls',
  ],
  async run(exports, flags, { output, signal }) {
    limitHeapGrowth();
    const into = flags.into ?? '.';
    const { problems, ...result } = await importWordPress({
      exports,
      into,
      uploads: flags.uploads,
      download: flags.download,
      keepUrls: flags['keep-urls'],
      dryRun: flags['dry-run'],
      baseUrl: flags['base-url'],
      categoryBase: flags['category-base'],
      tagBase: flags['tag-base'],
      frontPage: flags['front-page'],
      postsPage: flags['posts-page'],
      postsPerPage: flags['posts-per-page'],
      permalinkStructure: flags['permalink-structure'],
      timezone: flags.timezone,
      postTypes: flags['post-types'],
      signal,
      onProgress: output.progress,
    });
    return { lines: report({ ...result, problems }, into, flags['dry-run']), data: result, problems };
  },
});
