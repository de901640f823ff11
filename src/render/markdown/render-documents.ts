import type { Cache } from '../../core/cache/types.ts';
import { isError, type Problem } from '../../core/problems.ts';
import type { OnProgress } from '../../core/progress.ts';
import { documentCache } from './document-cache.ts';
import { strayHooks } from './hooks/templates.ts';
import { bodyOf, type DocumentRecord } from './record.ts';
import { mergeSettings } from './settings.ts';
import { neededOf, type WholeSource } from './source.ts';
import type { Task } from './threads.ts';
import type { MarkdownSetup, MarkdownSource, RenderedDocument } from './types.ts';

export interface RenderOptions {
  cache: Cache;
  signal?: AbortSignal;
  onProgress?: OnProgress;
  /** Told of each document that the cache lacked, by its place in `sources`, as soon as it is rendered. */
  onRendered?(index: number, document: RenderedDocument): void;
}

/** A broken hook or an unknown language is reported once. A file's later documents are comments, which get no warnings. */
function sharedProblems(sources: MarkdownSource[], records: DocumentRecord[]): Problem[] {
  const byMessage = new Map<string, Problem>();
  for (const [index, record] of records.entries()) {
    const isComment = sources[index]?.file === sources[index - 1]?.file;
    for (const problem of record.sharedProblems) {
      if (!byMessage.has(problem.message) && (isError(problem) || !isComment)) byMessage.set(problem.message, problem);
    }
  }
  return [...byMessage.values()];
}

function toDocument(record: DocumentRecord, moreProblems: Problem[] = []): RenderedDocument {
  return { ...record.summary, problems: [...record.summary.problems, ...moreProblems], body: () => bodyOf(record) };
}

/** Renders each source, in order. What the cache holds is not rendered again, and then no library is loaded. */
export async function renderDocuments(
  sources: WholeSource[],
  setup: MarkdownSetup,
  { cache, signal, onProgress, onRendered }: RenderOptions,
): Promise<RenderedDocument[]> {
  const entryOf = documentCache(cache, setup);
  const records: DocumentRecord[] = new Array(sources.length);
  const tasks: Task[] = [];
  let done = 0;
  for (const [index, whole] of sources.entries()) {
    const source = neededOf(whole, setup.config.markdown);
    const { body, markdown } = source;
    const entry = entryOf(source);
    const record = entry.read();
    if (record) {
      records[index] = record;
      continue;
    }
    tasks.push({
      body,
      job: () => ({ source, settings: mergeSettings(setup.config.markdown, markdown), knownCode: entry.earlierCode() }),
      finish(bytes) {
        records[index] = entry.write(bytes);
        onRendered?.(index, toDocument(records[index]));
        onProgress?.({ task: 'Rendering Markdown', done: ++done, total: tasks.length });
      },
    });
  }
  if (tasks.length > 0) await (await import('./threads.ts')).runTasks(tasks, setup, signal);
  // Problems of the whole site are reported with the first document.
  const siteProblems = [...sharedProblems(sources, records), ...strayHooks(setup.theme)];
  return records.map((record, index) => toDocument(record, index === 0 ? siteProblems : []));
}
