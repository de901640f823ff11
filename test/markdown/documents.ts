import { sha256 } from '../../src/core/hash.ts';

export const tools = { satteri: () => import('satteri') };

export const FILE = 'content/blog/post/en.md';

const STRINGS = {
  'markdown.anchor': 'Link to {title}',
  'markdown.footnotes': 'Footnotes',
  'markdown.footnote_back': 'Back to {number}',
  'markdown.alert_note': 'Note',
  'markdown.alert_tip': 'Tip',
};

/** `layouts` is text by name, and `files` is targets by file. */
export function setupOf({
  layouts = {},
  files = {},
  basePath = '',
  site = {},
  siteRoot = '/no/site',
  optionalPrefix,
  ...config
} = {}) {
  const origin = 'https://blog.example';
  const file = ([name, text]) => [name, { file: `layouts/${name}`, own: true, hash: sha256(text), text }];
  return {
    siteRoot,
    config: {
      file: 'content/_site.yaml',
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
      optionalPrefix,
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
