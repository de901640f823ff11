import type { Courier } from './courier.ts';
import { codeOf } from './log.ts';
import type { Spool, SpoolEntry } from './spool.ts';

/** Longer than a mail server's restart or greylisting lasts. */
const STUCK_AFTER_SECONDS = 3600;

/** The body of `GET /healthz`. It may be shown in public, so it names no visitor, host, address or path. */
export interface Health {
  /** Whether a new message would be stored. */
  ok: boolean;
  /** Whether a message was refused, is damaged, or has waited for an hour. */
  stuck: boolean;
  /** The number of messages that are not sent yet. */
  backlog: number;
  oldestSeconds: number | null;
  /** Why messages cannot be stored, or else why the last failed attempt failed. */
  lastCause: string | null;
}

function storageFault(spool: Spool): string | undefined {
  try {
    spool.assertWritable();
    return spool.isFull() ? 'the spool is full' : undefined;
  } catch (error) {
    return `the spool cannot be written (${codeOf(error)})`;
  }
}

function unsentOrNone(courier: Courier): SpoolEntry[] {
  try {
    return courier.unsent();
  } catch {
    // `storageFault` reports a folder that is gone.
    return [];
  }
}

export function healthOf(spool: Spool, courier: Courier): Health {
  const fault = storageFault(spool);
  const unsent = unsentOrNone(courier);
  const since = unsent[0] && spool.receivedAt(unsent[0]);
  const oldestSeconds = since === undefined ? null : Math.max(0, Math.floor((Date.now() - since) / 1000));
  return {
    ok: !fault,
    stuck: unsent.some(({ state }) => state !== 'waiting') || (oldestSeconds ?? 0) >= STUCK_AFTER_SECONDS,
    backlog: unsent.length,
    oldestSeconds,
    lastCause: fault ?? (unsent.length > 0 ? courier.lastCause : undefined) ?? null,
  };
}

function describeAge(seconds: number): string {
  if (seconds < 120) return `${seconds} s`;
  if (seconds < 7200) return `${Math.floor(seconds / 60)} minutes`;
  return seconds < 172_800 ? `${Math.floor(seconds / 3600)} hours` : `${Math.floor(seconds / 86_400)} days`;
}

/** A service of an earlier version gives only `ok`. */
export function describeHealth({ ok, stuck, backlog, oldestSeconds, lastCause }: Partial<Health>): string {
  const waiting = backlog === 1 ? '1 message waits, for' : `${backlog} messages wait, the oldest for`;
  return [
    ok ? 'The service takes messages.' : 'The service cannot store messages.',
    backlog === 0 && 'No message waits.',
    backlog && `${stuck ? 'Mail is stuck: ' : ''}${waiting} ${describeAge(oldestSeconds ?? 0)}.`,
    lastCause && `Last cause: ${lastCause}.`,
    stuck && 'The list command shows the messages, and resend shows the mail server’s reply.',
  ]
    .filter(Boolean)
    .join('\n');
}
