import { fromHtml } from 'hast-util-from-html';
import { memoryCache } from '../../src/cache/memory-cache.ts';
import { sha256 } from '../../src/core/hash.ts';
import { renderDocuments } from '../../src/markdown/render-documents.ts';

export const FILE = 'content/blog/post/en.md';

/** CommonMark and GFM, with nothing of ours. */
export const BARE = { anchors: false, highlight: false, external_links: false, attributes: false };

const STRINGS = {
  'markdown.anchor': 'Link to {title}',
  'markdown.footnotes': 'Footnotes',
  'markdown.footnote_back': 'Back to {number}',
  'markdown.alert_note': 'Note',
  'markdown.alert_tip': 'Tip',
};

/** `layouts` is text by name, and `files` is targets by file. */
export function setupOf({ layouts = {}, files = {}, basePath = '', site = {}, siteRoot = '/no/site', ...config } = {}) {
  const origin = 'https://blog.example';
  const file = ([name, text]) => [name, { file: `layouts/${name}`, own: true, hash: sha256(text), text }];
  return {
    siteRoot,
    config: {
      name: 'Test',
      origin,
      basePath,
      baseUrl: origin + basePath,
      timezone: 'UTC',
      markdown: site,
      cspSources: {},
      ...config,
    },
    theme: new Map(Object.entries(layouts).map(file)),
    references: {
      origin,
      basePath,
      byFile: new Map(Object.entries(files)),
      byPath: new Map(Object.values(files).map((target) => [target.path, target])),
    },
    strings: { en: STRINGS, pl: { ...STRINGS, 'markdown.alert_note': 'Uwaga' } },
  };
}

export function sourceOf(body, fields = {}) {
  return {
    file: FILE,
    path: '/blog/post/',
    locale: 'en',
    head: '',
    body,
    skippedLines: 0,
    toc: false,
    markdown: {},
    ...fields,
  };
}

/** One document's summary and body. `entry` has its other fields; the remaining options are those of `setupOf`. */
export async function render(body, { markdown = {}, entry = {}, cache = memoryCache(), ...options } = {}) {
  const [document] = await renderDocuments([sourceOf(body, { markdown, ...entry })], setupOf(options), { cache });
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
