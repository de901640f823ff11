import { expect, test } from 'vitest';
import { admitLabels } from '../../src/routing/nginx/hash-room.ts';
import { lookupTree } from '../../src/routing/nginx/lookup-tree.ts';

// The tests' own nginx is 64-bit, and takes every set of labels here in silence. The expected values are those of
// Debian's i386 nginx 1.22.1, under `qemu-i386 -cpu pentium3` for buckets of 32 bytes: in a `hostnames` map of
// `LABEL.*` keys, `nginx -t` is silent on the admitted labels, and warns or fails with the last label added.

/** Their hashes are equal in 32 bits and differ in 64. */
const LONG_TWINS = ['ejmrzslmjoeddibpnwe', 'nsiwdqhtjdukitaazxf'];

test.each([
  ['a label whose hash equals another only in 32 bits', ['jhvsadyd', 'qnjqtjsb']],
  ['the same, at the widest that the tree cuts', LONG_TWINS],
  ['a third short label with the same hash', ['anan', 'anc0', 'c0an']],
  ['a label of more than 22 bytes', ['a'.repeat(22), 'a'.repeat(23)]],
])('a 32-bit nginx has no room for %s', (_, labels) => {
  expect([...admitLabels(labels)]).toEqual(labels.slice(0, -1));
});

test('the tree cuts shorter labels when the widest would overflow a bucket of a 32-bit nginx', () => {
  const treeOf = (starts) => {
    const keys = starts.flatMap((start) => Array.from({ length: 20 }, (_, index) => `${start}/${index}`));
    return lookupTree(keys.map((key) => ({ key, text: key })));
  };
  const labelsOf = ({ leaves }) => leaves.map(({ labels }) => labels.join('.'));
  const unrelated = [LONG_TWINS[0], 'z'.repeat(19)];
  expect(labelsOf(treeOf(unrelated))).toEqual(unrelated);
  expect(labelsOf(treeOf(LONG_TWINS))).toEqual(LONG_TWINS.map((label) => label.slice(0, 13)));
});
