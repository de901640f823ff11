import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { readBuildFolder } from '../../core/build-folder/read-folder.ts';
import type { Cache } from '../../core/cache/types.ts';
import { failure, messageOf, type Problem, ProblemError } from '../../core/problems.ts';
import { tidyProblems } from '../../pipeline/problem-list.ts';
import type { BuildOptions } from '../../pipeline/types.ts';
import { withCache } from '../../pipeline/with-cache.ts';
import { type Answer, answer, HTML_TYPE } from './answer.ts';
import { answerControl, type Controls } from './controls.ts';
import { listen } from './http.ts';
import { LiveSite, problemsFrom } from './live-site.ts';
import { BARE_PAGE, withToolbar } from './toolbar.ts';
import { watchSite } from './watch.ts';

export interface PreviewOptions extends Omit<BuildOptions, 'out' | 'now'> {
  /** Without it, each change reads the clock. */
  now?: Date;
  port?: number;
  /** A build of this site, whose files are served as they are: nothing is watched or added to them. */
  build?: string;
  /** Ends the preview. */
  signal: AbortSignal;
  onReady(url: string): void;
  /** Called at the start, and whenever the problems differ from the last ones. */
  onProblems(problems: Problem[]): void;
}

const UNBUILDABLE: Answer = { status: 500, headers: { 'Content-Type': HTML_TYPE }, body: BARE_PAGE };

async function answerLive(
  controls: Controls,
  request: IncomingMessage,
  report: PreviewOptions['onProblems'],
): Promise<Answer> {
  const url = request.url ?? '/';
  let faults: Problem[] = [];
  const fromSite = async (): Promise<Answer> => {
    const { snapshot } = await controls.site.state();
    return snapshot ? answer(snapshot, url) : UNBUILDABLE;
  };
  // Read before the page, so that a change in between makes the page reload rather than stay stale.
  const stateBefore = controls.site.state();
  const reply = await answerControl(controls, request)
    .then((own) => own ?? fromSite())
    .catch((error: unknown) => {
      faults = problemsFrom(error);
      return UNBUILDABLE;
    });
  if (reply.headers['Content-Type'] !== HTML_TYPE) return reply;
  const state = await stateBefore;
  const problems = tidyProblems([...faults, ...state.problems]);
  if (faults.length > 0) report(problems);
  return { ...reply, body: withToolbar(Buffer.from(reply.body ?? '').toString(), { ...state, problems }, url) };
}

async function answerFromBuild(site: LiveSite, folder: string): Promise<(request: IncomingMessage) => Promise<Answer>> {
  const [{ snapshot, problems }, { files }] = await Promise.all([site.state(), readBuildFolder(folder)]);
  if (!snapshot) throw new ProblemError(problems);
  return (request) => answer({ ...snapshot, file: async (name) => files.get(name) }, request.url ?? '/');
}

async function serve(options: PreviewOptions, cache: Cache): Promise<void> {
  const { build, signal } = options;
  let reported: string | undefined;
  const report = (problems: Problem[]): void => {
    const text = JSON.stringify(problems);
    if (text !== reported && !signal.aborted) options.onProblems(problems);
    reported = text;
  };
  const site = new LiveSite({ ...options, cache, now: () => options.now ?? new Date() }, (state) =>
    report(state.problems),
  );
  const controls = { site, changes: new EventEmitter().setMaxListeners(0) };
  const onChange = (): void => {
    site.change();
    controls.changes.emit('change');
  };
  const onError = (error: unknown): void =>
    options.onProblems([{ severity: 'warning', message: `Some changes may go unnoticed: ${messageOf(error)}` }]);

  const watcher = build ? undefined : await watchSite(options.site, onChange, onError);
  try {
    const handle = build
      ? await answerFromBuild(site, build)
      : (request: IncomingMessage) => answerLive(controls, request, report);
    const listener = await listen(options.port, handle);
    const { snapshot } = await site.state();
    if (!signal.aborted) {
      options.onReady(`${listener.origin}${snapshot?.config.basePath ?? ''}/`);
      await new Promise((resolve) => signal.addEventListener('abort', resolve));
    }
    await listener.close();
  } finally {
    await watcher?.close();
  }
}

/** Serves a site on loopback until the signal ends it. */
export async function preview(options: PreviewOptions): Promise<void> {
  if (!existsSync(join(options.site, 'content'))) {
    throw failure(
      `${options.site} has no content folder.`,
      'Name the folder that holds it, or start a site with `site-action init`.',
    );
  }
  await withCache(options.cache, (cache) => serve(options, cache), { prune: false });
}
