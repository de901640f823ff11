// No pattern here matches the byte 0xFF, so none can run over a JPEG marker.
const NAME = String.raw`(?:[\w-]{1,40}:)?(?:GPS\w{1,40}|Latitude|Longitude)`;
const XMP_ATTRIBUTE = String.raw`(?<=\s)${NAME}\s*=\s*(?:"[^"\xff]{0,500}"|'[^'\xff]{0,500}')`;
const XMP_ELEMENT = String.raw`<(${NAME})(?:\s[^<>\xff]{0,500})?(?:/>|>[^\xff]{0,1000}?</\1\s*>)`;
const XMP_LOCATION = new RegExp(`${XMP_ATTRIBUTE}|${XMP_ELEMENT}`, 'gi');

/** In the video clip of a motion photo, this box holds a length, a language and `+52.2297+021.0122/`. */
const CLIP_BOX = Buffer.from('©xyz', 'latin1');
const CLIP_LOCATION = /^[+-][\d.]+[+-][\d.+-]+/;

/** Blanks GPS properties in XMP, and the place of an embedded video clip. */
export function eraseTextLocation(bytes: Buffer): boolean {
  const ranges = [...xmpRanges(bytes), ...clipRanges(bytes)];
  for (const [start, length] of ranges) bytes.fill(' ', start, start + length);
  return ranges.length > 0;
}

type Range = [start: number, length: number];

function xmpRanges(bytes: Buffer): Range[] {
  const start = bytes.indexOf('<rdf:');
  if (start < 0) return [];
  const end = bytes.lastIndexOf('</rdf:');
  const xmp = bytes.toString('latin1', start, end > start ? end : bytes.length);
  return [...xmp.matchAll(XMP_LOCATION)].map((match) => [start + match.index, match[0].length]);
}

function clipRanges(bytes: Buffer): Range[] {
  const ranges: Range[] = [];
  for (let box = bytes.indexOf(CLIP_BOX); box >= 0; box = bytes.indexOf(CLIP_BOX, box + 1)) {
    const [place] = CLIP_LOCATION.exec(bytes.toString('latin1', box + 8, box + 72)) ?? [];
    if (place) ranges.push([box + 8, place.length]);
  }
  return ranges;
}
