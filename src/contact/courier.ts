import { type Delivery, deliver, describeDelivery, record, stateAfter } from './deliver.ts';
import { log, messageOf } from './log.ts';
import type { MailSettings } from './mail.ts';
import { type Attempts, delayAfter } from './retries.ts';
import type { Spool, SpoolEntry } from './spool.ts';

/** The `resend` command can put a message back in the queue from another process. */
const RESCAN_DELAY = 60_000;

function logDelivery(id: string, delivery: Delivery, delay: number): void {
  const { result, reason, diskFault } = delivery;
  const report = describeDelivery(id, delivery);
  const next = delay < Infinity ? ` The next attempt is in ${delay / 1000} s.` : '';
  if (result === 'sent') log(reason || diskFault ? 'warning' : 'info', report);
  else if (result === 'deferred') log('warning', report + next);
  else log('error', `${report} It is kept: see the list and resend commands.${next}`);
}

/** Sends the spool's messages, one at a time. Its attempts are not saved, so a restart tries every message again. */
export class Courier {
  /** Why the last failed attempt failed. */
  lastCause: string | undefined;
  private readonly spool: Spool;
  private readonly mail: MailSettings;
  private readonly attempts = new Map<string, Attempts>();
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

  /** Resolves when every new message has had its first attempt. */
  stop(): Promise<void> {
    this.stopping = true;
    this.endPause();
    return this.running;
  }

  /** Oldest first. It leaves out a message that was sent, but whose file could not be removed. */
  unsent(): SpoolEntry[] {
    return this.spool.list().filter(({ id }) => this.attempts.get(id)?.result !== 'sent');
  }

  private async run(): Promise<void> {
    for (;;) {
      const queue = this.queue();
      const [next] = queue;
      if (this.stopping && !(next && this.isNew(next))) return;
      const delay = next ? this.dueAt(next) - performance.now() : RESCAN_DELAY;
      if (next && delay <= 0) await this.attempt(next, queue);
      else await this.pause(Math.min(delay, RESCAN_DELAY));
    }
  }

  private isNew({ id, state }: SpoolEntry): boolean {
    return state === 'waiting' && !this.attempts.has(id);
  }

  /** New messages go before those that an earlier run set aside. */
  private dueAt(entry: SpoolEntry): number {
    return this.attempts.get(entry.id)?.due ?? (this.isNew(entry) ? -1 : 0);
  }

  private queue(): SpoolEntry[] {
    try {
      const entries = this.spool.list();
      const states = new Map(entries.map(({ id, state }) => [id, state]));
      for (const [id, { state, result }] of this.attempts) {
        const isRequeued = states.get(id) === 'waiting' && state !== 'waiting' && result !== 'sent';
        if (!states.has(id) || isRequeued) this.attempts.delete(id);
      }
      return entries.sort((a, b) => this.dueAt(a) - this.dueAt(b) || 0);
    } catch (error) {
      log('error', `The spool cannot be read: ${messageOf(error)}.`);
      return [];
    }
  }

  private async attempt(entry: SpoolEntry, queue: SpoolEntry[]): Promise<void> {
    const isSent = ({ id }: SpoolEntry): boolean => this.attempts.get(id)?.result === 'sent';
    if (isSent(entry)) {
      // Only its file is left to remove. Sending again would fill the owner's mailbox while the disk is read-only.
      this.remember(entry, { result: 'sent', reason: '', diskFault: record(entry, 'sent', this.spool) });
      return;
    }
    const heldUp = queue.filter((other) => other !== entry && !this.isNew(other) && !isSent(other));
    const delivery = await deliver(entry, this.spool, this.mail, heldUp.length);
    this.lastCause = delivery.cause ?? this.lastCause;
    logDelivery(entry.id, delivery, this.remember(entry, delivery));
  }

  /** Gives the time until the next attempt. */
  private remember(entry: SpoolEntry, { result, diskFault }: Delivery): number {
    const { failures = 0, refusals = 0 } = this.attempts.get(entry.id) ?? {};
    const counts = { result, failures: failures + 1, refusals: refusals + Number(result === 'refused') };
    const delay = delayAfter(counts);
    const state = diskFault || result === 'sent' ? entry.state : stateAfter(result);
    this.attempts.set(entry.id, { ...counts, state, due: performance.now() + delay });
    return delay;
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
