import { type Liquid, toValue } from 'liquidjs';
import { contentsList, outlineOf } from './html/contents.ts';
import { type Heading, headingsOf, idMaker } from './html/headings.ts';
import { serialize } from './html/serialize.ts';
import { tokenize } from './html/tokenize.ts';
import { type HtmlToken, idsOf, tokensOf } from './html/tokens.ts';
import type { TocSettings } from './settings.ts';

type Filter = (html: unknown, ...levels: unknown[]) => string;

const ARGUMENTS = { top: 1, depth: 6 };

/** The arguments go in order, or by name: Liquid passes `depth: 2` as a pair. */
function readArguments(values: unknown[]): typeof ARGUMENTS {
  const result = { ...ARGUMENTS };
  for (const [index, given] of values.entries()) {
    const [name, value]: unknown[] = Array.isArray(given) ? given : [Object.keys(ARGUMENTS)[index], given];
    if (name !== 'top' && name !== 'depth') throw new Error('the arguments are `top` and `depth`, as in `toc: 2, 3`');
    const number = Number(toValue(value) ?? ARGUMENTS[name]);
    if (!Number.isInteger(number) || number < 1) {
      throw new Error(`\`${name}\` is ${JSON.stringify(value)}, but must be a whole number, 1 or more`);
    }
    result[name] = number;
  }
  return result;
}

/** Ids are made for every heading before some are chosen, so that all the filters agree whatever their levels. */
function chosenHeadings(tokens: HtmlToken[], levels: unknown[]): Heading[] {
  const { top, depth } = readArguments(levels);
  const makeId = idMaker(idsOf(tokens));
  return headingsOf(tokens)
    .map((heading) => {
      const text = String(heading.element.properties.title ?? '').trim() || heading.text;
      return { ...heading, text, id: heading.id || makeId(text) };
    })
    .filter(({ level }) => level >= top && level < top + depth);
}

const addAnchors: Filter = (html, ...levels) => {
  const tokens = tokenize(String(html ?? ''));
  for (const { element, id } of chosenHeadings(tokens, levels)) element.properties.id = id;
  return serialize(tokens);
};

function contentsFilter(style: TocSettings['style']): Filter {
  return (html, ...levels) => {
    const items = outlineOf(chosenHeadings(tokenize(String(html ?? '')), levels), 'relative');
    return items.length > 0 ? serialize(tokensOf(contentsList(items, style))) : '';
  };
}

/** Adds `add_anchors`, `toc` and `toc_ordered`, which work on any HTML. */
export function registerHtmlFilters(liquid: Liquid): void {
  liquid.registerFilter('add_anchors', addAnchors);
  liquid.registerFilter('toc', contentsFilter('bullet'));
  liquid.registerFilter('toc_ordered', contentsFilter('ordered'));
}
