import type { Literal } from 'mdast';
import type { Handle, Extension as TreeExtension } from 'mdast-util-from-markdown';
import { markdownLineEnding } from 'micromark-util-character';
import type { Code, Construct, Extension, State } from 'micromark-util-types';
import { parseAttributeList } from './attribute-list.ts';
import { restIsBlank } from './syntax.ts';

/** An attribute list on a line of its own. */
export interface AttributeLine extends Literal {
  type: 'attributeLine';
}

/** An attribute list within text. */
export interface AttributeSpan extends Literal {
  type: 'attributeSpan';
}

declare module 'mdast' {
  interface BlockContentMap {
    attributeLine: AttributeLine;
  }
  interface PhrasingContentMap {
    attributeSpan: AttributeSpan;
  }
  interface RootContentMap {
    attributeLine: AttributeLine;
    attributeSpan: AttributeSpan;
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    attributeLine: 'attributeLine';
    attributeSpan: 'attributeSpan';
    attributeText: 'attributeText';
  }
}

const [OPEN, CLOSE, DOUBLE_QUOTE, SINGLE_QUOTE] = [123, 125, 34, 39];

/**
 * Finds the closing brace, and then asks the parser whether this is a list. It gives up at an unquoted `{`, so at most
 * three attempts (one outside quotes, and one in each kind) pass over any character, and the time is linear.
 */
function attributeConstruct(type: 'attributeLine' | 'attributeSpan'): Construct {
  return {
    name: type,
    tokenize(effects, ok, nok) {
      const start = this.now();
      let quote: Code | undefined;
      const finish: State = (code) => {
        effects.exit('attributeText');
        effects.exit(type);
        return ok(code);
      };
      const lineStart: State = (code) => {
        effects.enter('attributeText');
        return inside(code);
      };
      const inside: State = (code) => {
        if (code === null || (code === OPEN && !quote)) return nok(code);
        if (markdownLineEnding(code)) {
          if (type === 'attributeLine') return nok(code);
          effects.exit('attributeText');
          effects.enter('lineEnding');
          effects.consume(code);
          effects.exit('lineEnding');
          return lineStart;
        }
        effects.consume(code);
        if (code === quote) quote = undefined;
        else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) quote ??= code;
        return code === CLOSE && !quote ? closed : inside;
      };
      const closed: State = (code) => {
        if (!parseAttributeList(this.sliceSerialize({ start, end: this.now() }))) return nok(code);
        return type === 'attributeLine' ? restIsBlank(effects.consume, finish, nok)(code) : finish(code);
      };
      return (code) => {
        // The second brace of `{{ .Title }}` starts nothing.
        if (this.previous === OPEN) return nok(code);
        effects.enter(type);
        effects.enter('attributeText');
        effects.consume(code);
        return inside;
      };
    },
  };
}

export const attributeSyntax: Extension = {
  flow: { [OPEN]: attributeConstruct('attributeLine') },
  text: { [OPEN]: attributeConstruct('attributeSpan') },
};

const enter: Handle = function (token) {
  const type = token.type === 'attributeLine' ? 'attributeLine' : 'attributeSpan';
  this.enter({ type, value: this.sliceSerialize(token).trimEnd() }, token);
};

const exit: Handle = function (token) {
  this.exit(token);
};

export const attributeNodes: TreeExtension = {
  enter: { attributeLine: enter, attributeSpan: enter },
  exit: { attributeLine: exit, attributeSpan: exit },
};
