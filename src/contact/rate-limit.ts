const HOUR = 3_600_000;

/** Counts an attempt and gives 0, or gives the seconds that the client must wait. */
export type RateLimit = (client: string, now: number) => number;

/** Allows a burst of `perHour` attempts, and then one more every `1 / perHour` of an hour. */
export function rateLimit(perHour: number, maxClients = 10_000): RateLimit {
  const interval = Math.floor(HOUR / perHour);
  /** When each client may make a full burst again. The client seen longest ago comes first. */
  const refilledAt = new Map<string, number>();
  return (client, now) => {
    const untilRefilled = Math.max(0, (refilledAt.get(client) ?? 0) - now);
    const wait = Math.max(0, untilRefilled - interval * (perHour - 1));
    refilledAt.delete(client);
    refilledAt.set(client, now + untilRefilled + (wait > 0 ? 0 : interval));
    if (refilledAt.size > maxClients) {
      const [oldest = client] = refilledAt.keys();
      refilledAt.delete(oldest);
    }
    return Math.ceil(wait / 1000);
  };
}
