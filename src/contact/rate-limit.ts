const HOUR = 3_600_000;

/** Counts an attempt and gives 0, or gives the seconds that the client must wait. */
export type RateLimit = (client: string, now: number) => number;

/** Allows a burst of `perHour` attempts, which come back evenly over an hour. */
export function rateLimit(perHour: number, maxClients = 10_000): RateLimit {
  const cost = Math.floor(HOUR / perHour);
  /** When each client's attempts will all be back. The client seen longest ago comes first. */
  const clearAt = new Map<string, number>();
  return (client, now) => {
    const debt = Math.max(0, (clearAt.get(client) ?? 0) - now);
    const wait = Math.max(0, debt - cost * (perHour - 1));
    clearAt.delete(client);
    clearAt.set(client, now + debt + (wait > 0 ? 0 : cost));
    if (clearAt.size > maxClients) {
      const [oldest = client] = clearAt.keys();
      clearAt.delete(oldest);
    }
    return Math.ceil(wait / 1000);
  };
}
