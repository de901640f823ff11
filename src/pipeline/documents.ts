import type { MarkdownSettings } from '../content/markdown-settings.ts';
import type { Comment, Entry } from '../content/model.ts';
import { isError, type Problem } from '../core/problems.ts';
import { type RenderOptions, renderDocuments } from '../render/markdown/render-documents.ts';
import type { MarkdownSetup, MarkdownSource, RenderedDocument } from '../render/markdown/types.ts';
import type { HeadStart } from '../render/search/head-start.ts';
import { recordMaker } from '../render/search/records.ts';

export interface Documents {
  documentOf(source: Entry | Comment): RenderedDocument;
  problems: Problem[];
}

const STRANGERS_MARKDOWN: MarkdownSettings = {
  html: 'escape',
  allow_unsafe_links: false,
  anchors: false,
  attributes: false,
  external_links: true,
  templates: false,
  obsidian: false,
  math: false,
};

function commentSources(entry: Entry, comments: Comment[]): [Comment, MarkdownSource][] {
  const { file, path, locale } = entry;
  const common = { file, path, locale, head: '', skippedLines: 0, toc: false, markdown: STRANGERS_MARKDOWN };
  return comments.flatMap((comment) => [
    [comment, { ...common, body: comment.text, isComment: true }],
    ...commentSources(entry, comment.replies),
  ]);
}

function leftOut(file: string, { author }: Comment, reason: string): Problem {
  const message = `The text of a comment by ${author} is left out. ${reason}`;
  return { severity: 'warning', neverFails: true, file, message, hint: 'Simplify it in _comments.yaml, or remove it.' };
}

/** Renders entries and their comments. A stranger's comment never stops a build. */
export async function renderSiteDocuments(
  entries: Entry[],
  setup: MarkdownSetup,
  { headStart, ...options }: RenderOptions & { headStart?: HeadStart },
): Promise<Documents> {
  const sources = entries.flatMap((entry): [Entry | Comment, MarkdownSource][] => [
    [entry, entry],
    ...commentSources(entry, entry.comments),
  ]);
  const recordOf = recordMaker(setup.config);
  const onRendered = (index: number, document: RenderedDocument): void => {
    const [owner] = sources[index] ?? [];
    if (owner && 'file' in owner) headStart?.offer(recordOf(owner, document));
  };
  const rendered = await renderDocuments(
    sources.map(([, source]) => source),
    setup,
    { ...options, onRendered },
  );
  const documents = new Map(sources.map(([owner], index) => [owner, rendered[index]]));
  const documentOf = (source: Entry | Comment): RenderedDocument => {
    const document = documents.get(source);
    if (!document) throw new Error('Only what is published has a document.');
    return document;
  };
  const problems = sources.flatMap(([owner, { file }]) =>
    'file' in owner
      ? documentOf(owner).problems
      : documentOf(owner)
          .problems.filter(isError)
          .map(({ message }) => leftOut(file, owner, message)),
  );
  return { documentOf, problems };
}
