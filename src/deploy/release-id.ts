// A release's id holds the time that its new files are given. nginx's ETag is that time, in seconds, and the size; so
// no two releases may share a second, whatever the clocks say.
import { type History, rankOf, timeOf } from './history.ts';

/** Quick deploys run a few seconds ahead of the clock. A release that is further ahead was dated by a wrong one. */
const SLACK_MILLISECONDS = 3_600_000;

/**
 * Dates a new release by the earlier of our clock and the host's, so that one wrong clock cannot put it in the future.
 * If an older release is dated there already, `rank` keeps the order.
 */
export function nextRelease(
  history: History & { hostTime?: number },
  digest: string,
  now: number,
): { id: string; rank?: string } {
  const { releases, records, hostTime = now } = history;
  const ids = [...releases, ...records.keys()];
  const taken = ids.map(secondOf);
  const sound = taken.filter((second) => second * 1000 < hostTime + SLACK_MILLISECONDS);
  let second = Math.max(Math.floor(Math.min(now, hostTime) / 1000), ...sound.map((one) => one + 1));
  while (taken.includes(second)) second++;
  const last = Math.max(...ids.map((id) => secondOf(rankOf(history, id))));
  return { id: idAt(second, digest), rank: second > last ? undefined : idAt(last + 1, digest) };
}

function secondOf(id: string): number {
  return timeOf(id).getTime() / 1000;
}

function idAt(second: number, digest: string): string {
  const stamp = new Date(second * 1000).toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  return `${stamp}-${digest.slice(0, 8)}`;
}
