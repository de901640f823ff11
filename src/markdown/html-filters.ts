import type { Liquid } from 'liquidjs';

export function registerHtmlFilters(liquid: Liquid): void {
  liquid.registerFilter('add_anchors', String);
}
