import { deliver, describeDelivery } from './deliver.ts';
import { log, messageOf } from './log.ts';
import type { MailSettings } from './mail.ts';
import type { Spool, SpoolEntry } from './spool.ts';

const FIRST_DELAY = 1000;
const LONGEST_DELAY = 15 * 60_000;
/** The `resend` command can put a message back in the queue from another process. */
const RESCAN_DELAY = 60_000;

export function retryDelay(failures: number): number {
  return Math.min(FIRST_DELAY * 2 ** (failures - 1), LONGEST_DELAY);
}

/** Sends the spool's waiting messages, one at a time. Retry delays are not saved, so a restart retries all. */
export class Courier {
  private readonly spool: Spool;
  private readonly mail: MailSettings;
  private readonly retries = new Map<string, { failures: number; due: number }>();
  private running: Promise<void> = Promise.resolve();
  private endPause: () => void = () => {};
  private stopping = false;

  constructor(spool: Spool, mail: MailSettings) {
    this.spool = spool;
    this.mail = mail;
  }

  start(): void {
    this.running = this.run();
  }

  /** Says that the spool has a new message. */
  wake(): void {
    this.endPause();
  }

  /** Resolves when every message has had its first attempt. */
  stop(): Promise<void> {
    this.stopping = true;
    this.endPause();
    return this.running;
  }

  private async run(): Promise<void> {
    for (;;) {
      const next = this.nextEntry();
      if (this.stopping && (!next || this.retries.has(next.id))) return;
      const delay = next ? this.dueAt(next) - performance.now() : RESCAN_DELAY;
      if (next && delay <= 0) await this.attempt(next);
      else await this.pause(Math.min(delay, RESCAN_DELAY));
    }
  }

  private dueAt({ id }: SpoolEntry): number {
    return this.retries.get(id)?.due ?? 0;
  }

  private nextEntry(): SpoolEntry | undefined {
    try {
      const waiting = this.spool.list().filter(({ state }) => state === 'waiting');
      const ids = new Set(waiting.map(({ id }) => id));
      for (const id of this.retries.keys()) if (!ids.has(id)) this.retries.delete(id);
      return waiting.sort((a, b) => this.dueAt(a) - this.dueAt(b))[0];
    } catch (error) {
      log('error', `The spool cannot be read: ${messageOf(error)}.`);
      return undefined;
    }
  }

  private async attempt(entry: SpoolEntry): Promise<void> {
    const delivery = await deliver(entry, this.spool, this.mail);
    const report = describeDelivery(entry.id, delivery);
    if (delivery.result === 'sent') return log(delivery.reason ? 'warning' : 'info', report);
    if (delivery.result !== 'deferred') return log('error', `${report} It is kept: see the list and resend commands.`);
    const failures = (this.retries.get(entry.id)?.failures ?? 0) + 1;
    const delay = retryDelay(failures);
    this.retries.set(entry.id, { failures, due: performance.now() + delay });
    log('warning', `${report} The next attempt is in ${delay / 1000} s.`);
  }

  private pause(delay: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, delay);
      this.endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
