import type { Root as HtmlTree } from 'hast';
import type { Root as MarkdownTree } from 'mdast';
import rehypeStringify from 'rehype-stringify';
import { remark } from 'remark';
import type { PluggableList, Processor } from 'unified';
import type { Satteri } from '../../core/native/types.ts';
import { remarkMarkdownAttribute } from './dialects/kramdown.ts';
import { remarkLeftovers } from './dialects/leftovers.ts';
import type { Document } from './document.ts';
import type { RenderHook } from './hooks/engine.ts';
import { STRINGIFY_OPTIONS } from './html/serialize.ts';
import { standardSyntax } from './parse.ts';
import { rehypeAnchors } from './rehype/anchors.ts';
import { rehypeCompleteElements } from './rehype/complete-elements.ts';
import { rehypeContents } from './rehype/contents.ts';
import { rehypeDirection } from './rehype/direction.ts';
import { rehypeExternalLinks } from './rehype/external-links.ts';
import { footnoteOptions, rehypeGfmMarkup } from './rehype/gfm-markup.ts';
import { rehypeHighlight } from './rehype/highlight.ts';
import { rehypeHooks } from './rehype/hooks.ts';
import { rehypeImages } from './rehype/images.ts';
import { rehypeInlineScripts } from './rehype/inline-scripts.ts';
import { rehypeLinks } from './rehype/links.ts';
import { rehypeMath } from './rehype/math.ts';
import { rehypePictureVersions } from './rehype/picture-versions.ts';
import { rehypeRawTags } from './rehype/raw-tags.ts';
import { rehypeRawTree } from './rehype/raw-tree.ts';
import { rehypeSafeLinks } from './rehype/safe-links.ts';
import { rehypeText } from './rehype/text.ts';
import { remarkAlerts } from './remark/alerts.ts';
import { remarkAttributes } from './remark/attributes.ts';
import { remarkCallouts } from './remark/callouts.ts';
import { remarkFences } from './remark/fences.ts';
import { remarkHtmlPolicy } from './remark/html-policy.ts';
import { remarkToHtmlTree } from './remark/to-html-tree.ts';
import { remarkTocPlaceholder } from './remark/toc-placeholder.ts';
import { remarkTypography } from './remark/typography.ts';
import { hasPlugins, type NamedPlugin, type SitePlugins } from './site-plugins.ts';
import type { RunTemplates } from './templates/runner.ts';

/** What is loaded once for all documents. */
export interface Extras {
  plugins: SitePlugins;
  satteri: Satteri | undefined;
  loadHookEngine(): Promise<RenderHook>;
  loadTemplateRunner(): Promise<RunTemplates>;
}

export type MarkdownProcessor = Processor<MarkdownTree, MarkdownTree, HtmlTree, HtmlTree, string>;

/** Wraps the site's plugins to record which one is attaching or running, so that an error can name it. */
function traced(plugins: NamedPlugin[], document: Document): PluggableList {
  const marker = (label?: string) => (): (() => void) => {
    const mark = (): void => {
      document.plugin = label;
    };
    mark();
    return mark;
  };
  return plugins.length > 0 ? [...plugins.flatMap(({ label, pluggable }) => [marker(label), pluggable]), marker()] : [];
}

/** The pipeline, in its order. Each document has its own, so that no plugin carries anything over to the next. */
export function createProcessor(document: Document, { plugins, satteri, loadHookEngine }: Extras): MarkdownProcessor {
  const steps: PluggableList = [
    // A site's plugin may add any syntax, and read any detail of the tree.
    ...standardSyntax(document, hasPlugins(plugins) ? undefined : satteri),
    ...document.syntax,
    [remarkTocPlaceholder, document],
    [remarkCallouts, document],
    [remarkAlerts, document],
    [remarkMarkdownAttribute, document],
    remarkFences,
    [remarkAttributes, document],
    [remarkHtmlPolicy, document],
    ...traced(plugins.remark, document),
    [remarkLeftovers, document],
    [remarkTypography, document],
    [remarkToHtmlTree, footnoteOptions(document)],
    ...(plugins.rehype.length > 0 ? [rehypeRawTree] : []),
    ...traced(plugins.rehype, document),
    [rehypeCompleteElements, hasPlugins(plugins)],
    rehypeRawTags,
    [rehypeDirection, document],
    [rehypeMath, document],
    [rehypeGfmMarkup, document],
    [rehypeSafeLinks, document],
    [rehypeLinks, document],
    [rehypeExternalLinks, document],
    [rehypeInlineScripts, document],
    [rehypeAnchors, document],
    [rehypeContents, document],
    [rehypeImages, document],
    [rehypeHighlight, document],
    [rehypeText, document],
    [rehypeHooks, document, loadHookEngine],
    [rehypePictureVersions, document],
    [rehypeStringify, STRINGIFY_OPTIONS],
  ];
  return remark().use(steps) as unknown as MarkdownProcessor;
}
