import { compareText } from '../../core/urls.ts';
import { webUrl } from '../blog/old-site.ts';
import { writtenDate } from '../blog/time-zone.ts';
import { convertComment } from '../convert/comment.ts';
import type { ItemComment } from '../export/item.ts';

interface WrittenComment {
  author: string;
  url?: string;
  date?: string;
  text: string;
  replies: WrittenComment[];
}

/** Deeper replies stand beside their parent. WordPress itself shows ten levels at most. */
const MAX_DEPTH = 10;

/** People type their e-mail address into the website field too. */
function websiteOf(written: string): string | undefined {
  const url = webUrl(written);
  return url && !url.username && !written.includes('…') ? written : undefined;
}

/** The content of `_comments.yaml`: oldest first, with replies under what they answer. */
export function commentThreads(
  comments: ItemComment[],
  timezone: string,
  link: (href: string) => string,
): WrittenComment[] {
  const threads: WrittenComment[] = [];
  const places = new Map<number | undefined, { replies: WrittenComment[]; depth: number }>();
  const ordered = comments.toSorted(
    (a, b) => compareText(a.date?.local ?? '', b.date?.local ?? '') || (a.id ?? 0) - (b.id ?? 0),
  );
  for (const { id, parent, author, url, date, html } of ordered) {
    const written: WrittenComment = {
      author:
        author
          .replace(/\S+@\S+\.\w+/g, '')
          .replace(/^[\s…]+$/, '')
          .trim() || 'Anonymous',
      url: websiteOf(url),
      date: date && writtenDate(date, timezone),
      text: convertComment(html, link),
      replies: [],
    };
    if (!written.text) continue;
    const place = (parent && places.get(parent)) || { replies: threads, depth: 1 };
    place.replies.push(written);
    places.set(id, place.depth < MAX_DEPTH ? { replies: written.replies, depth: place.depth + 1 } : place);
  }
  return threads;
}
