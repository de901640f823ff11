import { posix } from 'node:path';
import type { WordpressAttachment } from '../content/wordpress-facts.ts';
import { messageOf } from '../core/problems.ts';
import { compareText } from '../core/urls.ts';
import { convertPost } from './convert/post.ts';
import { altOf, EntryContext, type ImportJob } from './entry-context.ts';
import { type Item, metaOf } from './export/item.ts';
import { readExport } from './export/read-export.ts';
import { commentThreads } from './site/comments.ts';
import { frontMatter } from './site/front-matter.ts';
import type { Placement } from './site/placement.ts';
import { yamlText } from './site/yaml-text.ts';
import type { ImportOptions } from './types.ts';

export interface WrittenEntries {
  placements: Placement[];
  comments: number;
  /** Facts for which front matter had no room. */
  attachments: WordpressAttachment[];
}

/** Well within the limit on the size of front matter. */
const MAX_ATTACHMENT_FACTS = 150;

/** Published items, then scheduled ones in the order in which they will appear, then drafts. */
async function* inOrderOfPublication(files: string[], placements: Placement[]): AsyncGenerator<[Item, Placement]> {
  for (const visibility of ['published', 'scheduled', 'draft']) {
    const wanted = new Map(
      placements.filter(({ item }) => item.visibility === visibility).map((place) => [place.item.ordinal, place]),
    );
    const scheduled: [Item, Placement][] = [];
    for await (const record of wanted.size > 0 ? readExport(files, wanted) : []) {
      const placement = 'item' in record ? wanted.get(record.item.ordinal) : undefined;
      if (!placement || !('item' in record)) continue;
      if (visibility === 'scheduled') scheduled.push([record.item, placement]);
      else yield [record.item, placement];
    }
    yield* scheduled.sort(([a], [b]) => compareText(a.date?.local ?? '', b.date?.local ?? ''));
  }
}

function render(item: Item, placement: Placement, job: ImportJob): { entry: string; comments?: string } {
  const { blog, allocation, destination } = job;
  const context = new EntryContext(job, placement, item);
  allocation.claimAttached(placement);
  const { markdown, text } = convertPost(item.content, context);
  const featured = job.library.withId(Number(metaOf(item, '_thumbnail_id')));
  const image = featured?.attachment && { url: context.fileUrl(featured), alt: altOf(featured.attachment) };
  const homes = allocation.ownedBy(placement).slice(0, MAX_ATTACHMENT_FACTS);
  const attachments = homes.map((home) => allocation.factOf(home, placement.file));
  const head = frontMatter({ item, placement, text, image, attachments }, blog, destination.timezone);
  const threads = commentThreads(item.comments, destination.timezone, (href) => context.commentLink(href));
  return {
    entry: markdown ? `${head}\n${markdown}` : head,
    comments: threads.length > 0 ? yamlText(threads) : undefined,
  };
}

function tryToRender(item: Item, placement: Placement, job: ImportJob): ReturnType<typeof render> | undefined {
  try {
    return render(item, placement, job);
  } catch (error) {
    job.findings.skip('malformed items');
    job.findings.warn(
      `"${item.title}" could not be converted: ${messageOf(error)}`,
      'Copy it over by hand.',
      item.place,
    );
    return undefined;
  }
}

export async function writeEntries(
  placements: Placement[],
  job: ImportJob,
  options: ImportOptions,
): Promise<WrittenEntries> {
  const { writer, findings, allocation } = job;
  const written: WrittenEntries = { placements: [], comments: 0, attachments: [] };
  const write = (file: string, text: string): void => {
    if (writer.write(file, text) === 'kept')
      findings.notice('Edited or deleted since the last import, and left so.', undefined, { file });
  };
  for (const placement of placements)
    if (placement.item.visibility === 'published') allocation.claimAttached(placement);
  for await (const [item, placement] of inOrderOfPublication(options.exports, placements)) {
    options.signal?.throwIfAborted();
    const { file, item: summary } = placement;
    const texts = tryToRender(item, placement, job);
    if (!texts) continue;
    write(file, texts.entry);
    writer.ledger.entries.set(summary.key, file);
    const commentsFile = `${posix.dirname(file)}/_comments.yaml`;
    if (texts.comments || writer.isUntouched(commentsFile)) write(commentsFile, texts.comments ?? '[]\n');
    const overflow =
      summary.visibility === 'published' ? allocation.ownedBy(placement).slice(MAX_ATTACHMENT_FACTS) : [];
    written.attachments.push(...overflow.map((home) => allocation.factOf(home, 'content/_redirects.yaml')));
    written.placements.push(placement);
    written.comments += item.comments.length;
    findings.skip('comments that were not public', item.hiddenComments);
    options.onProgress?.({ task: 'Writing Markdown', done: written.placements.length, total: placements.length });
  }
  return written;
}
