import { posix } from 'node:path';
import type { Place } from '../../core/problems.ts';
import { isMap } from '../data-file.ts';
import type { Comment } from '../model.ts';
import { type Outcome, refused } from '../outcome.ts';
import { type Calendar, parseDate } from '../parse-date.ts';
import type { TextSource } from '../read-source.ts';
import { commentFileSchema } from '../schema/data-files.ts';
import { isWebUrl } from '../schema/fields.ts';
import { validate } from '../schema/validate.ts';
import { readYaml } from '../yaml.ts';

/** A comment that has a file of its own, `content/_comments/ID.yaml`. */
export interface CommentFile extends Omit<Comment, 'replies'> {
  /** The post's address as it was when the comment was written. */
  post: string;
  /** Where `post` is written. */
  place: Place;
  /** The id of the comment that it answers. */
  replyTo?: string;
}

const CURE = 'Paste the whole file from the mail, with its `post` and `text`, or delete this one.';

const idOf = (name: string): string => posix.basename(name).replace(/\.ya?ml$/i, '');

export function readCommentFile({ text: yaml, file }: TextSource, calendar: Calendar): Outcome<CommentFile> {
  const { value: source, problems: syntaxProblems } = readYaml(yaml, file);
  if (!source) return { problems: syntaxProblems };
  if (!isMap(source.data)) return refused({ file, line: 1 }, 'This file does not hold one comment.', CURE);
  const { value = {}, problems, placeOf } = validate(commentFileSchema, source);
  const { post, reply_to, author = '', url = '', date, text } = value;
  if (!post || !text) {
    const missing = refused({ file, line: 1 }, `This comment has no \`${post ? 'text' : 'post'}\`.`, CURE);
    return problems.length > 0 ? { problems } : missing;
  }
  const parsed = date ? parseDate(date, 'date', placeOf('date'), calendar) : undefined;
  const comment = {
    id: idOf(file),
    place: placeOf('post'),
    post,
    replyTo: reply_to && idOf(reply_to).replace(/^.*#(?:comment-)?/, ''),
    author,
    // A visitor typed this URL, so it may be `javascript:`.
    url: isWebUrl(url) ? url : undefined,
    date: parsed?.value,
    text,
  };
  return { value: comment, problems: [...problems, ...(parsed?.problems ?? [])] };
}
