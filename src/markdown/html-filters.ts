import type { Liquid } from 'liquidjs';
import { contentsList, outlineOf } from './html/contents.ts';
import { type Heading, headingsOf, idMaker } from './html/headings.ts';
import { serialize } from './html/serialize.ts';
import { tokenize } from './html/tokenize.ts';
import { type HtmlToken, idsOf, tokensOf } from './html/tokens.ts';
import type { TocSettings } from './settings.ts';

type Filter = (html: unknown, top?: unknown, depth?: unknown) => string;

function levelArgument(name: string, value: unknown, fallback: number): number {
  const level = Number(value ?? fallback);
  if (Number.isInteger(level) && level >= 1 && level <= 6) return level;
  throw new Error(`the ${name} is ${JSON.stringify(value)}, but must be a number from 1 to 6`);
}

/** Ids are made for every heading before some are chosen, so that all the filters agree whatever their levels. */
function chosenHeadings(tokens: HtmlToken[], top: unknown, depth: unknown): Heading[] {
  const first = levelArgument('top level', top, 1);
  const end = first + levelArgument('depth', depth, 6);
  const makeId = idMaker(idsOf(tokens));
  return headingsOf(tokens)
    .map((heading) => {
      const text = String(heading.element.properties.title ?? '').trim() || heading.text;
      return { ...heading, text, id: heading.id || makeId(text) };
    })
    .filter(({ level }) => level >= first && level < end);
}

const addAnchors: Filter = (html, top, depth) => {
  const tokens = tokenize(String(html ?? ''));
  for (const { element, id } of chosenHeadings(tokens, top, depth)) element.properties.id = id;
  return serialize(tokens);
};

function contentsFilter(style: TocSettings['style']): Filter {
  return (html, top, depth) => {
    const items = outlineOf(chosenHeadings(tokenize(String(html ?? '')), top, depth), 'relative');
    return items.length > 0 ? serialize(tokensOf(contentsList(items, style))) : '';
  };
}

/** Adds `add_anchors`, `toc` and `toc_ordered`, which work on any HTML. */
export function registerHtmlFilters(liquid: Liquid): void {
  liquid.registerFilter('add_anchors', addAnchors);
  liquid.registerFilter('toc', contentsFilter('bullet'));
  liquid.registerFilter('toc_ordered', contentsFilter('ordered'));
}
