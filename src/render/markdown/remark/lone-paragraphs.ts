import { markdownLineEnding } from 'micromark-util-character';
import type { Construct, State } from 'micromark-util-types';
import type { Processor } from 'unified';
import { addSyntax } from './syntax.ts';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];
const LONE_LINE = /(?<=\n\n)[^\n\r]+\n(?:\n|$)/y;

function loneParagraph(markdown: string): Construct {
  return {
    name: 'loneParagraph',
    tokenize(effects, ok, nok) {
      const inside: State = (code) => {
        if (code !== null && !markdownLineEnding(code)) {
          effects.consume(code);
          return inside;
        }
        for (const type of ['chunkText', 'paragraph', 'content'] as const) effects.exit(type);
        return ok(code);
      };
      LONE_LINE.lastIndex = this.now().offset;
      if (!LONE_LINE.test(markdown)) return nok;
      effects.enter('content');
      effects.enter('paragraph');
      effects.enter('chunkText', { contentType: 'text' });
      return inside;
    },
  };
}

/**
 * A line between blank lines that starts with a letter can only be a paragraph. Saying so spares the parser its pass
 * for definitions and continuation lines, on most of a typical post. The tree is the same.
 */
export function remarkLoneParagraphs(this: Processor, markdown: string): void {
  const construct = loneParagraph(markdown);
  addSyntax(this, { flow: Object.fromEntries(LETTERS.map((letter) => [letter.charCodeAt(0), construct])) });
}
