import type { OnProgress, ProgressEvent } from '../../core/progress.ts';
import { plainProgress } from '../report/plain-progress.ts';
import { oneLine } from '../report/text.ts';
import { isTerminal, type Stream } from './colour.ts';

interface ProgressDisplay {
  show: OnProgress;
  /** Makes room for other output. */
  clear(): void;
}

const ERASE_LINE = '\r\x1b[K';
const REDRAW_MILLISECONDS = 80;
const BAR_WIDTH = 20;

function statusLine({ task, done, total }: ProgressEvent): string {
  if (done === undefined) return `${task}…`;
  if (!total) return `${task} ${done}`;
  const filled = Math.round(Math.min(done / total, 1) * BAR_WIDTH);
  return `${task} [${'#'.repeat(filled).padEnd(BAR_WIDTH, '.')}] ${done}/${total}`;
}

/** One line that is redrawn in place. */
function liveLine(stream: Stream): ProgressDisplay {
  let shown: { task: string; at: number } | undefined;
  return {
    show(event) {
      const at = performance.now();
      if (shown?.task === event.task && at - shown.at < REDRAW_MILLISECONDS) return;
      shown = { task: event.task, at };
      stream.write(ERASE_LINE + oneLine(statusLine(event)).slice(0, (stream.columns || 80) - 1));
    },
    clear() {
      if (shown) stream.write(ERASE_LINE);
      shown = undefined;
    },
  };
}

export function progressDisplay(stream: Stream, env: NodeJS.ProcessEnv): ProgressDisplay {
  if (isTerminal(stream, env)) return liveLine(stream);
  return { show: plainProgress((line) => stream.write(`${oneLine(line)}\n`)), clear: () => {} };
}
