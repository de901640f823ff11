import { sha256 } from '../../core/hash.ts';

/**
 * The id of a comment in `_comments.yaml`, which has none written. Replies in users' repositories name it, so the
 * formula must never change. It leaves out the text of a dated comment, which the owner or a second import may correct.
 */
export function importedCommentId(author: string, time: number | undefined, text: string): string {
  return sha256(`${author.normalize('NFC')}\n${time ?? text.normalize('NFC')}`).slice(0, 12);
}
