import { expect, test } from 'vitest';
import { readComments } from '../../src/content/entries/read-comments.ts';
import { joinThreads } from '../../src/render/comments/thread.ts';

const at = (time) => (time === undefined ? undefined : { time });
const old = (id, time, ...replies) => ({ id, date: at(time), replies });
const added = (id, time, replyTo) => ({ id, date: at(time), replyTo });
const shape = (threads) =>
  threads.map(({ id, replies }) => id + (replies.length ? `(${shape(replies)})` : '')).join(' ');

test.each([
  ['by date', [old('a', 1), old('c', 3)], [added('e'), added('d', 4), added('b', 2)], 'a b c d e'],
  ['replies to both kinds', [old('a', 1, old('c', 3))], [added('b', 2, 'a'), added('d', 4, 'b')], 'a(b(d) c)'],
  ['the written order of the old ones', [old('b', 2), old('x'), old('a', 1)], [added('c', 3)], 'b x a c'],
  ['a reply dated before its parent', [], [added('a', 1, 'b'), added('b', 2)], 'b(a)'],
  ['a reply to a rejected comment', [], [added('a', 1, 'gone')], 'a'],
  ['a circle', [], [added('a', 1, 'b'), added('b', 2, 'a'), added('c', 3, 'c')], 'b(a) c'],
  ['the same id twice', [old('a', 1), old('a', 1)], [added('b', 2, 'a-2')], 'a a-2(b)'],
])('%s', (_, imported, files, expected) => {
  expect(shape(joinThreads(imported, files))).toBe(expected);
});

test('replies go ten levels deep, and then stand side by side', () => {
  const chain = Array.from({ length: 12 }, (_, index) => added(`${index + 1}`, index, `${index}`));
  expect(shape(joinThreads([], chain))).toBe('1(2(3(4(5(6(7(8(9(10 11 12)))))))))');
});

const idsOf = (text, timezone = 'UTC') =>
  readComments({ text, file: '_comments.yaml' }, { timezone, languages: ['en'] }).value.map(({ id }) => id);

// Replies in users' repositories name these ids.
test('the id of an imported comment outlasts a new version, time zone, text, spelling and neighbour', () => {
  const written = '- {author: Żaneta, date: 2020-01-02 10:00:05, text: Hi}\n- {author: B, text: Undated}';
  expect(idsOf(written)).toEqual(['97e6cbb5f8af', '093d82a8ea59']);
  expect(idsOf(written, 'Asia/Tokyo')).toEqual(idsOf(written));
  const edited = '- {author: New, text: First}\n- {author: Żaneta, date: "2020-01-02T10:00:05", text: Hello}';
  expect(idsOf(edited.normalize('NFD'))[1]).toBe(idsOf(written)[0]);
});
