import type { Properties } from 'hast';
// parse5 marks its tokenizer as internal, so any version may change it: package.json pins one exactly.
import { type Token, Tokenizer, TokenizerMode } from 'parse5';
import { annotate, createElement, propertyName } from './elements.ts';
import type { HtmlToken, OpenToken, WrittenTag } from './tokens.ts';

/** Elements in which `<` starts no tag. */
const TEXT_MODES = new Map<string, Tokenizer['state']>([
  ['script', TokenizerMode.SCRIPT_DATA],
  ['style', TokenizerMode.RAWTEXT],
  ['iframe', TokenizerMode.RAWTEXT],
  ['xmp', TokenizerMode.RAWTEXT],
  ['textarea', TokenizerMode.RCDATA],
]);

function lineOf({ location }: Pick<Token.CommentToken, 'location'>, firstLine: number): number {
  return firstLine + (location?.startLine ?? 1) - 1;
}

function openToken({ tagName, attrs, selfClosing, location }: Token.TagToken, source: string, line: number): OpenToken {
  const properties: Properties = {};
  const spans: WrittenTag['spans'] = new Map();
  const tagStart = location?.startOffset ?? 0;
  for (const { name, value } of attrs) {
    const property = propertyName(name);
    const span = location?.attrs?.[name];
    if (!property || !span || spans.has(property)) continue;
    properties[property] = value;
    spans.set(property, [span.startOffset - tagStart, span.endOffset - tagStart]);
  }
  const point = { line: lineOf({ location }, line), column: 1 };
  return {
    type: 'open',
    element: {
      ...annotate(createElement(tagName, { ...properties }), { raw: true }),
      position: { start: point, end: point },
    },
    written: { source, properties, spans, selfClosing },
  };
}

/** Splits HTML into tokens which, joined, are exactly the input. `line` is the number of its first line. */
export function tokenize(html: string, line = 1): HtmlToken[] {
  const tokens: HtmlToken[] = [];
  let done = 0;
  let text = '';
  const endText = (offset: number): void => {
    if (offset > done) tokens.push({ type: 'text', text, source: html.slice(done, offset) });
    text = '';
  };
  const take = ({ location }: Pick<Token.TagToken, 'location'>): string => {
    const start = Math.max(done, location?.startOffset ?? done);
    endText(start);
    done = location?.endOffset ?? start;
    return html.slice(start, done);
  };
  const addText = ({ chars }: Token.CharacterToken): void => {
    text += chars;
  };
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(tag) {
        tokens.push(openToken(tag, take(tag), line));
        tokenizer.state = TEXT_MODES.get(tag.tagName) ?? tokenizer.state;
      },
      onEndTag: (tag) => tokens.push({ type: 'close', name: tag.tagName, source: take(tag) }),
      onComment: (comment) =>
        tokens.push({ type: 'comment', text: comment.data, source: take(comment), line: lineOf(comment, line) }),
      onCharacter: addText,
      onWhitespaceCharacter: addText,
      onNullCharacter() {},
      onDoctype() {},
      onEof: () => endText(html.length),
    },
  );
  tokenizer.write(html, true);
  return tokens;
}
