// A self-hosted runner keeps its workspace, and our old checkout must not pass for the work of an earlier step.
// So we note what HEAD was when we left it. Any other checkout moves HEAD, and thereby takes the workspace over.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MARK = '.git/site-action-checkout';

function readText(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').trim() : undefined;
}

export function markCheckout(folder: string, state: 'started' | 'finished'): void {
  writeFileSync(join(folder, MARK), `${state}\n${readText(folder, '.git/HEAD')}\n`);
}

/** Nothing unless the last checkout in `folder` was ours. `commit` is absent if that did not finish. */
export function readMark(folder: string): { commit?: string } | undefined {
  const [state, head] = readText(folder, MARK)?.split('\n') ?? [];
  if (!head || head !== readText(folder, '.git/HEAD')) return undefined;
  return state === 'finished' ? { commit: head } : {};
}
