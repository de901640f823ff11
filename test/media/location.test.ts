import { crc32, deflateSync } from 'node:zlib';
import exifr from 'exifr';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { sha256 } from '../../src/core/hash.ts';
import { removeLocation } from '../../src/render/media/location/remove-location.ts';
import { shown } from '../content/support.ts';
import { FILES, picture, publish } from './support.ts';

const EXIF = {
  IFD0: { Copyright: 'The owner' },
  IFD3: {
    GPSLatitudeRef: 'N',
    GPSLatitude: '52/1 13/1 477777/10000',
    GPSLongitudeRef: 'E',
    GPSLongitude: '21/1 0/1 42/1',
  },
};
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" xmlns:dc="http://purl.org/dc/elements/1.1/" exif:GPSLatitude="52,13.79N">
<exif:GPSLongitude>21,0.7E</exif:GPSLongitude><dc:source>Kept</dc:source></rdf:Description></rdf:RDF></x:xmpmeta>`;

const located = () => picture().withExif(EXIF).withXmp(XMP).withMetadata({ orientation: 6 }).withIccProfile('p3');
const pixels = (bytes) => sharp(bytes, { autoOrient: true }).raw().toBuffer();
const readExif = async (bytes) => {
  const { exif } = await sharp(bytes).metadata();
  return exifr.parse(exif.subarray(exif.indexOf('Exif') === 0 ? 6 : 0));
};

/** The seconds of the latitude, as EXIF stores them in either byte order. */
const hasSeconds = (bytes) => ['00074a51', '514a0700'].some((hex) => bytes.includes(Buffer.from(hex, 'hex')));

test.each(['jpeg', 'png', 'webp', 'avif'])('a published %s loses its location and nothing else', async (format) => {
  const original = await located().toFormat(format).toBuffer();
  expect([(await readExif(original)).GPSLatitudeRef, hasSeconds(original)]).toEqual(['N', true]);

  const media = await publish({ [`${FILES}/a.${format}`]: original });
  const published = await media.read(`/media/first/a.${format}`);
  const tags = await readExif(published);
  expect([Object.keys(tags).filter((name) => /gps|itude/i.test(name)), tags.Copyright]).toEqual([[], 'The owner']);
  expect(await pixels(published)).toEqual(await pixels(original));
  expect((await sharp(published).metadata()).icc).toEqual((await sharp(original).metadata()).icc);
  for (const path of media.names) {
    const bytes = await media.read(path);
    expect([hasSeconds(bytes), /GPS|52,13|21,0/.test((await sharp(bytes).metadata()).xmp ?? '')]).toEqual([
      false,
      false,
    ]);
    expect(media.files.get(`public${path}`)).toMatchObject({ hash: sha256(bytes), size: bytes.length });
  }
  expect(media.files.get(`public/media/first/a.${format}`).copyFrom).toBeUndefined();
});

test('keeps the rest of the XMP readable', async () => {
  const cleaned = removeLocation(await located().jpeg().toBuffer());
  expect(await exifr.parse(cleaned, { tiff: false, xmp: true })).toEqual({ source: 'Kept' });
});

test('cleans a photo in a format that browsers do not show', async () => {
  const media = await publish({ [`${FILES}/a.HEIC`]: await located().avif().toBuffer() });
  expect([media.names, hasSeconds(await media.read('/media/first/a.HEIC'))]).toEqual([['/media/first/a.HEIC'], false]);
});

test('cleans a TIFF, whose own directory is the EXIF', async () => {
  const tiff = (await sharp(await located().jpeg().toBuffer()).metadata()).exif.subarray(6);
  const published = await (await publish({ [`${FILES}/a.dng`]: tiff })).read('/media/first/a.dng');
  expect([await exifr.gps(published), (await exifr.parse(published)).Copyright]).toEqual([undefined, 'The owner']);
});

test('cleans the second picture and the clip that a phone appends', async () => {
  const clip = Buffer.from('\0\0\0\x1e©xyz\0\x12\x15\xc7+52.2297+021.0122/', 'latin1');
  const cleaned = removeLocation(
    Buffer.concat([await picture().jpeg().toBuffer(), await located().jpeg().toBuffer(), clip]),
  );
  expect([hasSeconds(cleaned), cleaned.includes('52.2297'), cleaned.includes('52,13')]).toEqual([false, false, false]);
});

test('drops the text chunks in which editors keep a location in PNG', async () => {
  const png = await picture().png().toBuffer();
  const { exif } = await sharp(await located().jpeg().toBuffer()).metadata();
  const profile = `\nexif\n${exif.length}\n${exif.toString('hex').replace(/.{72}/g, '$&\n')}\n`;
  const chunks = [
    Buffer.from('tEXtexif:GPSLatitude\x0052/1'),
    Buffer.concat([Buffer.from('zTXtRaw profile type exif\0\0'), deflateSync(profile)]),
    Buffer.concat([Buffer.from('iTXtXML:com.adobe.xmp\0\x01\0\0\0'), deflateSync(XMP)]),
  ];
  for (const body of chunks) {
    const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
    chunk.writeUInt32BE(body.length - 4);
    chunk.writeUInt32BE(crc32(body), chunk.length - 4);
    expect(removeLocation(Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]))).toEqual(png);
  }
});

test('leaves a photo without a location as it is', async () => {
  expect(removeLocation(await picture().withExif({ IFD0: EXIF.IFD0 }).jpeg().toBuffer())).toBeUndefined();
});

test('never throws on broken EXIF, or touches the picture after it', async () => {
  const jpeg = await picture().withExif(EXIF).jpeg().toBuffer();
  const start = jpeg.indexOf('Exif') + 6;
  const end = start - 8 + jpeg.readUInt16BE(start - 8);
  const changes = fc.array(fc.tuple(fc.integer({ min: start, max: end - 1 }), fc.nat(255)), {
    minLength: 1,
    maxLength: 12,
  });
  const property = fc.property(changes, fc.nat(end), (list, cut) => {
    const broken = Buffer.from(jpeg);
    for (const [at, byte] of list) broken[at] = byte;
    removeLocation(broken.subarray(0, cut));
    expect((removeLocation(broken) ?? broken).subarray(end).equals(jpeg.subarray(end))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('copies a static photo as it is, and warns', async () => {
  const original = await located().jpeg().toBuffer();
  const media = await publish({ 'static/a.jpg': original });
  expect(await media.read('/a.jpg')).toEqual(original);
  expect(shown(media.problems)).toEqual([expect.stringMatching(/^warning static\/a.jpg.* holds GPS data/)]);
});
