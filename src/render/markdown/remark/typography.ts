import type { Nodes, Root } from 'mdast';
import { type Pluggable, type Transformer, unified } from 'unified';
import { rangeOf, scanOf } from '../dialects/scan.ts';
import type { Document } from '../document.ts';
import { walk } from '../walk.ts';

async function emoji(): Promise<Pluggable> {
  return (await import('remark-gemoji')).default;
}

async function smartPunctuation(): Promise<Pluggable> {
  // As in Jekyll and Hugo, two hyphens are an en dash and three an em dash.
  return [(await import('remark-smartypants')).default, { dashes: 'oldschool', backticks: false }];
}

/** `emoji` and `smart_punctuation`. */
export function remarkTypography(document: Document): Transformer<Root> | undefined {
  const { settings, source } = document;
  const wanted = [
    ...(settings.emoji && /:[\w+-]+:/.test(source.body) ? [emoji] : []),
    ...(settings.smartPunctuation && /["']|--|\. ?\. ?\./.test(source.body) ? [smartPunctuation] : []),
  ];
  if (wanted.length === 0) return undefined;
  return async (tree) => {
    // The plugins spare only Markdown's code, so a bare address and the text of `<kbd>` pass for that meanwhile.
    const { regionAt } = scanOf(document, tree);
    const spared: Nodes[] = [];
    walk(tree, (node) => {
      if (node.type === 'text' && node.position && /^(?:url|code)$/.test(regionAt(rangeOf(node)[0]))) spared.push(node);
    });
    for (const node of spared) node.type = 'inlineCode';
    await unified()
      .use(await Promise.all(wanted.map((load) => load())))
      .run(tree);
    for (const node of spared) node.type = 'text';
  };
}
