import { loadCommentFiles } from '../content/comments/comment-files.ts';
import type { CommentFile } from '../content/comments/read-comment-file.ts';
import type { Entry, Site } from '../content/model.ts';
import { remember } from '../content/outcome.ts';
import type { Cache } from '../core/cache/types.ts';
import { sha256 } from '../core/hash.ts';
import { lazy, memoize } from '../core/memoize.ts';
import type { Problem } from '../core/problems.ts';
import { entryFinder } from '../render/comments/find-entry.ts';
import { joinThreads, type RenderedComment, type Thread } from '../render/comments/thread.ts';
import type { RouteTable } from '../render/pages/routes.ts';

const renderer = lazy(() => import('../render/comments/comment-html.ts'));

function postIsGone({ place, post }: CommentFile): Problem {
  return {
    severity: 'warning',
    neverFails: true,
    ...place,
    message: `No published post or page has the address ${JSON.stringify(post)}, so this comment is left out.`,
    hint: 'If the post has moved, add that address to its `redirect_from`. Otherwise delete this file.',
  };
}

/** Reads `content/_comments/`, and gives each entry its comments, with those of its `_comments.yaml` among them. */
export async function gatherComments(
  site: Site,
  routes: RouteTable,
  cache: Cache,
): Promise<{ threadsOf(entry: Entry): Thread[]; problems: Problem[] }> {
  const { comments, problems } = await loadCommentFiles(site.commentFiles, site.config, cache);
  const entryAt = memoize(entryFinder(site, routes));
  const byEntry = new Map<Entry, RenderedComment[]>();
  for (const comment of comments) {
    const entry = await entryAt(comment.post);
    if (!entry) {
      problems.push(postIsGone(comment));
      continue;
    }
    const { text } = comment;
    const html = await remember(cache, `comment-html:${sha256(text)}`, async () =>
      (await renderer()).commentHtml(text),
    );
    byEntry.set(entry, [...(byEntry.get(entry) ?? []), { ...comment, html }]);
  }
  return { threadsOf: (entry) => joinThreads(entry.comments, byEntry.get(entry) ?? []), problems };
}
