import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { writeFiles } from '../../src/core/build-folder/write-files.ts';
import { sha256 } from '../../src/core/hash.ts';
import { findVideoLocation } from '../../src/render/media/location/video.ts';
import { tempFolder } from '../support/folders.ts';
import { FILES, publish } from './support.ts';

const PLACE = '+52.2297+021.0122+100.000/';
const ffmpeg = (...args) => execFileSync('ffmpeg', ['-v', 'error', ...args], { encoding: 'utf8' });
const framesOf = (path) => ffmpeg('-i', path, '-c', 'copy', '-f', 'md5', '-');
const tagsOf = (path) => ffmpeg('-i', path, '-f', 'ffmetadata', '-');

function film(name, ...options) {
  const path = join(tempFolder(), name);
  ffmpeg('-f', 'lavfi', '-i', 'testsrc=size=32x32:rate=5:duration=1', '-metadata', 'title=Garden', ...options, path);
  return path;
}

function box(type, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
  const size = Buffer.alloc(4);
  size.writeUInt32BE(content.length + 8);
  return Buffer.concat([size, Buffer.from(type, 'latin1'), content]);
}

const LOCATION = ['-metadata', `location=${PLACE}`];
const APPLE = [
  '-metadata',
  `com.apple.quicktime.location.ISO6709=${PLACE}`,
  '-metadata',
  'com.apple.quicktime.location.name=Home',
];

describe('a video that ffmpeg made', () => {
  it.each([
    ['loci, in an MP4', 'a.mp4', LOCATION],
    ['©xyz, as Android writes it', 'a.MOV', LOCATION],
    ["an iPhone's keys", 'a.mov', [...APPLE, '-movflags', 'use_metadata_tags']],
    ['metadata before the frames', 'a.m4v', [...LOCATION, '-movflags', 'faststart']],
    ['fragments', 'a.mp4', [...LOCATION, '-movflags', 'frag_keyframe+empty_moov']],
  ])('loses its place and nothing else: %s', async (_, name, options) => {
    const original = film(name, ...options);
    expect(tagsOf(original)).toContain('52.229');
    const { files, problems, read } = await publish({ [`${FILES}/${name}`]: readFileSync(original) });
    const out = tempFolder();
    await writeFiles(out, files);
    const copy = join(out, 'public/media/first', name);

    expect(problems).toEqual([]);
    expect(tagsOf(copy)).toContain('title=Garden');
    expect(tagsOf(copy) + readFileSync(copy, 'latin1')).not.toMatch(/52\.229|Home|loci/);
    expect(framesOf(copy)).toBe(framesOf(original));
    const { hash, size } = files.get(`public/media/first/${name}`);
    expect([hash, size]).toEqual([sha256(readFileSync(copy)), readFileSync(original).length]);
    expect(sha256(await read(`/media/first/${name}`))).toBe(hash);
  });

  it('is copied as it is when it names no place', async () => {
    const { files, problems } = await publish({ [`${FILES}/a.mp4`]: readFileSync(film('a.mp4')) });
    expect([files.get('public/media/first/a.mp4').copyFrom, problems]).toEqual([expect.any(String), []]);
  });

  it.each([
    ['static/a.mp4', /files in static\/ are published as they are/],
    [`${FILES}/a.mkv`, /in its tags, which cannot be blanked/],
  ])('keeps its place with a warning as %s', async (file, message) => {
    const { problems } = await publish({ [file]: readFileSync(film(file.split('/').at(-1), ...LOCATION)) });
    expect(problems).toMatchObject([{ severity: 'warning', file, message: expect.stringMatching(message) }]);
  });
});

describe('boxes that ffmpeg does not write', () => {
  const START = box('ftyp', 'qt  ');
  const ZEROS = '\0\0\0\0';
  let iphone;
  beforeAll(() => {
    // An iPhone's `meta` is right in `moov`, and has no version.
    const keys = box('keys', ZEROS, '\0\0\0\x02', box('mdta', 'make'), box('mdta', 'location.accuracy'));
    const item = (number, value) => box(`\0\0\0${number}`, box('data', '\0\0\0\x01', ZEROS, value));
    iphone = box(
      'moov',
      box('meta', box('hdlr', 'mdta'), keys, box('ilst', item('\x01', 'Apple'), item('\x02', 'SECRET'))),
    );
  });

  it('blanks across the pieces in which a large file is read, and in XMP', async () => {
    const frames = box('mdat', Buffer.alloc(1024 * 1024 - START.length - 8 - iphone.length + 3));
    const xmp = box('uuid', '<rdf:Description exif:GPSLatitude="SECRET"></rdf:Description>');
    const { read } = await publish({ [`${FILES}/a.mov`]: Buffer.concat([START, frames, iphone, xmp]) });
    const end = (await read('/media/first/a.mov')).toString('latin1').slice(-300);
    expect(end).toContain('Apple');
    expect(end).not.toMatch(/SEC|RET/);
  });

  it("warns of an action camera's route", async () => {
    const track = ['stbl', 'minf', 'mdia', 'trak', 'moov'].reduce(
      (inner, type) => box(type, inner),
      box('stsd', ZEROS, '\0\0\0\x01', box('gpmd')),
    );
    const { problems } = await publish({ [`${FILES}/a.mp4`]: Buffer.concat([START, track]) });
    expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('data track') }]);
  });

  it('stays inside a file that is damaged or cut short', () => {
    const whole = Buffer.concat([START, iphone]);
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.constantFrom(0, 1, 9, 255), fc.nat(40), (at, byte, cut) => {
        const bytes = Buffer.from(whole)
          .fill(byte, at, at + 1)
          .subarray(0, whole.length - cut);
        const { patches } = findVideoLocation(join(tempFolder({ 'a.mov': bytes }), 'a.mov'));
        return patches.every((patch) => patch.offset + patch.bytes.length <= bytes.length);
      }),
      { seed: 20260615, numRuns: 200 },
    );
  });
});
