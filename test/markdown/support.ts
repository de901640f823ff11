import { fromHtml } from 'hast-util-from-html';
import { memoryCache } from '../../src/core/cache/memory-cache.ts';
import { renderDocuments } from '../../src/render/markdown/render-documents.ts';
import { setupOf, sourceOf, tools as withSatteri } from './documents.ts';

export * from './documents.ts';

/** CommonMark and GFM, with nothing of ours. */
export const BARE = { anchors: false, highlight: false, external_links: false, attributes: false };

/** One document's summary and body. `entry` has its other fields; the remaining options are those of `setupOf`. */
export async function render(
  body,
  { markdown = {}, entry = {}, cache = memoryCache(), tools = withSatteri, ...options } = {},
) {
  const [document] = await renderDocuments([sourceOf(body, { markdown, ...entry })], setupOf(options), {
    cache,
    tools,
  });
  return { ...document, ...document.body() };
}

export async function htmlOf(body, markdown = {}, options = {}) {
  const { html, problems } = await render(body, { markdown: { ...BARE, ...markdown }, ...options });
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  return html;
}

/** Every element, as a browser would parse the HTML. */
export function elementsIn(html) {
  const below = (node) => (node.children ?? []).flatMap((child) => (child.tagName ? [child, ...below(child)] : []));
  return below(fromHtml(html, { fragment: true }));
}
