import type { NativeTools } from '../../core/native/types.ts';
import { failure } from '../../core/problems.ts';
import type { SearchRecord } from './records.ts';

function confirm<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw failure(`Pagefind failed: ${reply.errors.join('; ')}`);
  return reply;
}

/** Pagefind's files for these pages, by name in its folder. */
export async function runPagefind(
  pages: Pick<SearchRecord, 'url' | 'html'>[],
  tools: NativeTools,
  signal?: AbortSignal,
): Promise<Map<string, Uint8Array>> {
  const pagefind = await tools.pagefind();
  const { index } = confirm(await pagefind.createIndex());
  if (!index) throw failure('Pagefind made no index.');
  // Ending Pagefind's process is the only way to interrupt it.
  const stop = (): void => void pagefind.close();
  signal?.addEventListener('abort', stop);
  try {
    (await Promise.all(pages.map(({ url, html }) => index.addHTMLFile({ url, content: html() })))).forEach(confirm);
    const { files } = confirm(await index.getFiles());
    return new Map(files.map(({ path, content }) => [path, content]));
  } finally {
    signal?.removeEventListener('abort', stop);
    signal?.throwIfAborted();
    await index.deleteIndex();
  }
}
