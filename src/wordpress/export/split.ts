import { failure } from '../../core/problems.ts';
import { countLines } from '../../core/text.ts';
import { decodeExport } from './decode.ts';

/** One `<item>`, or last of all the `<rss>` element without its items. */
export interface Piece {
  kind: 'item' | 'channel';
  xml: string;
  line: number;
}

type Region = 'preamble' | 'channel' | 'item';

const MARK = /<!\[CDATA\[|<!--|<rss[\s>]|<item\s*>|<\/item\s*>|<\/channel\s*>/g;
const SECTION_END: Record<string, string> = { '<![CDATA[': ']]>', '<!--': '-->' };
/** How many characters wait for the next chunk, so that a tag cut in two at a chunk's end is still found. */
const HELD_BACK = 32;
const MAX_PIECE = 100_000_000;

/** Cuts the text at its items before any XML is parsed, so that a malformed item cannot take the rest with it. */
class Splitter {
  region: Region = 'preamble';
  line = 1;
  closed = false;
  channel = '';
  item = '';
  private itemLine = 1;
  private rest = '';
  private sectionEnd: string | undefined;

  *push(chunk: string): Generator<Piece> {
    this.rest += chunk;
    for (;;) {
      if (this.sectionEnd) {
        const end = this.rest.indexOf(this.sectionEnd);
        if (end < 0) break;
        this.take(end + this.sectionEnd.length);
        this.sectionEnd = undefined;
      }
      MARK.lastIndex = 0;
      const mark = MARK.exec(this.rest);
      if (!mark) break;
      this.take(mark.index);
      yield* this.onMark(mark[0]);
    }
    this.take(Math.max(0, this.rest.length - HELD_BACK));
  }

  private *onMark(mark: string): Generator<Piece> {
    if (mark.startsWith('<rss') && this.region === 'preamble') {
      this.region = 'channel';
      this.closed = false;
    } else if (this.region !== 'preamble') {
      if (/^<(?:item|\/channel)/.test(mark)) yield* this.endItem();
      if (mark.startsWith('<item')) {
        this.region = 'item';
        this.itemLine = this.line;
      }
      this.sectionEnd = SECTION_END[mark];
    }
    this.take(mark.length);
    if (mark.startsWith('</item')) yield* this.endItem();
    if (mark.startsWith('</channel') && this.region === 'channel') {
      this.channel += '</rss>';
      this.region = 'preamble';
      this.closed = true;
    }
  }

  private *endItem(): Generator<Piece> {
    if (this.region !== 'item') return;
    yield { kind: 'item', xml: this.item, line: this.itemLine };
    this.item = '';
    this.region = 'channel';
  }

  private take(length: number): void {
    const text = this.rest.slice(0, length);
    this.rest = this.rest.slice(length);
    this.line += countLines(text);
    if (this.region !== 'preamble') this[this.region] += text;
  }
}

/** All before `<rss>` is passed over: PHP's warnings, and a doctype with whatever entities it declares. */
export async function* splitExport(file: string): AsyncGenerator<Piece> {
  const splitter = new Splitter();
  const exportAgain = 'Export again in WordPress; if the server gives up part way, export a few years at a time.';
  for await (const chunk of decodeExport(file)) {
    yield* splitter.push(chunk);
    if (Math.max(splitter.item.length, splitter.channel.length) > MAX_PIECE) {
      throw failure('One item of the export is over 100 MB.', exportAgain, { file, line: splitter.line });
    }
  }
  if (!splitter.channel) {
    throw failure('This is not a WordPress export.', 'Use the .xml file from Tools → Export in WordPress.', { file });
  }
  if (!splitter.closed) {
    const message = 'The export is cut off: it ends before `</channel>`. Nothing was imported.';
    throw failure(message, exportAgain, { file, line: splitter.line });
  }
  yield { kind: 'channel', xml: splitter.channel, line: 1 };
}
