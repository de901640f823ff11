import { isUtf8 } from 'node:buffer';
import type { Problem } from '../core/problems.ts';
import { refused } from './outcome.ts';

const END_OF_FILE_MARK = '\u001a';

/** The text of a UTF-8, UTF-16 or UTF-32 file, with LF line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array, file: string): { text?: string; problems: Problem[] } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = detectEncoding(buffer);
  if (encoding === 'utf-8') {
    return isUtf8(buffer) ? { text: tidy(buffer.toString()), problems: [] } : legacyEncoding(buffer, file);
  }
  try {
    return { text: tidy(decodeWide(buffer, encoding)), problems: [] };
  } catch {
    const message = `This file begins like ${encoding.toUpperCase()} text, but is damaged or not text at all.`;
    return refused({ file, line: 1 }, message, 'Save it again with the encoding UTF-8.');
  }
}

export function detectEncoding(buffer: Buffer): string {
  const start = buffer.toString('hex', 0, 4);
  if (start === 'fffe0000' || /^..000000$/.test(start)) return 'utf-32le';
  if (start.startsWith('0000')) return 'utf-32be';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero halves of the ASCII that fences, keys and headings begin with.
  if (/^..00..00$/.test(start)) return 'utf-16le';
  if (/^00..00..$/.test(start)) return 'utf-16be';
  return 'utf-8';
}

function decodeWide(buffer: Buffer, encoding: string): string {
  if (encoding.startsWith('utf-16')) return new TextDecoder(encoding, { fatal: true }).decode(buffer);
  let text = '';
  for (let at = 0; at < buffer.length; at += 4) {
    text += String.fromCodePoint(encoding === 'utf-32le' ? buffer.readUInt32LE(at) : buffer.readUInt32BE(at));
  }
  return text;
}

function tidy(text: string): string {
  const whole = text.endsWith(END_OF_FILE_MARK) ? text.slice(0, -1) : text;
  const unmarked = whole.replace(/^\uFEFF+/, '');
  return unmarked.includes('\r') ? unmarked.replace(/\r\r?\n|\r/g, '\n') : unmarked;
}

/** The same byte is `ł` in one code page and `³` in another, so any guess could misread. */
function legacyEncoding(buffer: Buffer, file: string): { problems: Problem[] } {
  const lines = buffer.toString('latin1').split(/\r\n|\r|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  return refused(
    { file, line },
    'This file is not UTF-8: it seems to be in a legacy code page, such as Windows-1250 or Windows-1252.',
    'Save it again with the encoding UTF-8.',
  );
}
