import type { Node } from 'mdast';
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Construct, State } from 'micromark-util-types';
import type { Processor } from 'unified';
import type { Document } from '../document.ts';
import { addSign, addSyntax, restIsBlank } from './syntax.ts';

/** The element that holds the place until the contents are known. */
export const PLACEHOLDER_TAG = 'toc-placeholder';

interface TocPlaceholder extends Node {
  type: 'tocPlaceholder';
}

declare module 'mdast' {
  interface RootContentMap {
    tocPlaceholder: TocPlaceholder;
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    tocPlaceholder: 'tocPlaceholder';
  }
}

function lineOf(placeholder: string): Construct {
  return {
    name: 'tocPlaceholder',
    tokenize(effects, ok, nok) {
      let index = 0;
      const finish: State = (code) => {
        effects.exit('tocPlaceholder');
        return ok(code);
      };
      return function inside(code) {
        if (code !== placeholder.charCodeAt(index)) return nok(code);
        if (index++ === 0) effects.enter('tocPlaceholder');
        effects.consume(code);
        return index < placeholder.length ? inside : restIsBlank(effects.consume, finish, nok);
      };
    },
  };
}

const placeholderNodes: TreeExtension = {
  enter: {
    tocPlaceholder(token) {
      this.enter({ type: 'tocPlaceholder', data: { hName: PLACEHOLDER_TAG } }, token);
    },
  },
  exit: {
    tocPlaceholder(token) {
      this.exit(token);
    },
  },
};

/** A line that holds only the placeholder is a block of its own, whatever Markdown would make of its characters. */
export function remarkTocPlaceholder(this: Processor, { settings: { toc } }: Document): void {
  if (toc.position !== 'placeholder') return;
  addSign(this, new RegExp(toc.placeholder.replace(/[^\w\s]/g, '\\$&'), 'g'));
  addSyntax(this, { flow: { [toc.placeholder.charCodeAt(0)]: lineOf(toc.placeholder) } }, placeholderNodes);
}
