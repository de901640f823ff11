/** A home router takes up to two minutes to restart. */
const PATIENCE_MILLISECONDS = 180_000;
const FIRST_WAIT_MILLISECONDS = 500;
const LONGEST_WAIT_MILLISECONDS = 15_000;
/** A try that lasts longer than a login may take was at work, and that time is no part of the outage. */
const LONGEST_TRY_MILLISECONDS = 20_000;

/** When to try again after a connection has failed. */
export class Retries {
  #failures = 0;
  #spent = 0;

  /** The wait before the next try, given how long the failed one took; `undefined` when it is time to give up. */
  nextWait(tryMilliseconds: number): number | undefined {
    if (this.#failures > 0) this.#spent += Math.min(tryMilliseconds, LONGEST_TRY_MILLISECONDS);
    if (this.#spent >= PATIENCE_MILLISECONDS) return undefined;
    const wait = Math.min(FIRST_WAIT_MILLISECONDS * 2 ** this.#failures++, LONGEST_WAIT_MILLISECONDS);
    this.#spent += wait;
    return wait;
  }
}

/** The project's tests set this variable, to go through the whole schedule in a second. */
export function shortenedForTests(milliseconds: number): number {
  return milliseconds / (Number(process.env.SITE_ACTION_TEST_RETRY_SPEED) || 1);
}
