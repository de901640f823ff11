import type { Element } from 'hast';
import type { TocSettings } from '../settings.ts';
import type { TocItem } from '../types.ts';
import { annotate, createElement } from './elements.ts';
import { fragmentOf, type Heading } from './headings.ts';

/** Nests headings. `as-is` fills each skipped level with an item that has no id. */
export function outlineOf(headings: Heading[], normalize: TocSettings['normalize']): TocItem[] {
  const root: TocItem = { id: '', level: 0, text: '', children: [] };
  const trail: TocItem[] = [];
  const parent = (): TocItem => trail.at(-1) ?? root;
  const add = (id: string, level: number, text: string): void => {
    const item = { id, level, text, children: [] };
    parent().children.push(item);
    if (normalize !== 'flat') trail.push(item);
  };
  for (const { id, level, text } of headings) {
    while (parent().level >= level) trail.pop();
    while (normalize === 'as-is' && parent().level < level - 1) add('', parent().level + 1, '');
    add(id, level, text);
  }
  return root.children;
}

/** As in league/commonmark, an `h2` after an `h3` under the same `h1` starts a list of its own. */
function runsOfOneLevel(items: TocItem[]): TocItem[][] {
  const runs: TocItem[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run?.[0]?.level === item.level) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

function listItem({ id, text, children }: TocItem, style: TocSettings['style']): Element {
  const link = id ? [createElement('a', { href: fragmentOf(id) }, { type: 'text', value: text })] : [];
  return createElement('li', {}, ...link, ...runsOfOneLevel(children).map((run) => contentsList(run, style)));
}

export function contentsList(items: TocItem[], style: TocSettings['style'], className = ''): Element {
  const list = createElement(style === 'ordered' ? 'ol' : 'ul', className ? { className: [className] } : {});
  return annotate({ ...list, children: items.map((item) => listItem(item, style)) }, { readingAid: true });
}
