import { resolveReference } from '../content/references.ts';
import type { Cache } from '../core/cache.ts';
import { fingerprint } from '../core/hash.ts';
import type { OnProgress } from '../core/progress.ts';
import type { DocumentLink, MarkdownSetup, MarkdownSource, RenderedDocument } from './types.ts';

export interface RenderOptions {
  cache: Cache;
  signal?: AbortSignal;
  onProgress?: OnProgress;
}

/** Renders each source, in order. */
export async function renderDocuments(
  sources: MarkdownSource[],
  setup: MarkdownSetup,
  _options: RenderOptions,
): Promise<RenderedDocument[]> {
  const { remark } = await import('remark');
  const { default: gfm } = await import('remark-gfm');
  const { default: rehype } = await import('remark-rehype');
  const { default: stringify } = await import('rehype-stringify');
  const { visit } = await import('unist-util-visit');
  const processor = remark()
    .use(gfm)
    .use(rehype, { allowDangerousHtml: true })
    .use(stringify, { allowDangerousHtml: true });
  return sources.map((source) => {
    const tree = processor.parse(source.body);
    const links: DocumentLink[] = [];
    visit(tree, (node) => {
      if (node.type !== 'link' && node.type !== 'image') return;
      const reference = resolveReference(setup.references, source.file, node.url);
      links.push({ element: node.type === 'link' ? 'a' : 'img', written: node.url, reference });
      node.url = reference.url;
    });
    const html = processor.stringify(processor.runSync(tree));
    const text = html.replace(/<[^>]*>/g, '');
    const digest = fingerprint(html);
    const body = { html, feedHtml: html, searchHtml: html };
    return {
      digest,
      searchDigest: digest,
      excerpt: text.slice(0, 250),
      words: text.split(/\s+/).length,
      toc: [],
      ids: [],
      links,
      problems: [],
      body: () => body,
    };
  });
}
