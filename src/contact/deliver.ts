import { codeOf, messageOf } from './log.ts';
import { type MailSettings, type Sending, sendMessage } from './mail.ts';
import type { Spool, SpoolEntry } from './spool.ts';

export interface Delivery extends Omit<Sending, 'result'> {
  result: Sending['result'] | 'damaged';
  /** Why the file could not be removed or renamed afterwards, as on a read-only disk. */
  diskFault?: string;
}

const DAMAGED = 'a file in the spool is broken, or comes from a later version';

async function send(entry: SpoolEntry, spool: Spool, mail: MailSettings, heldUp: number): Promise<Delivery> {
  try {
    const message = spool.read(entry);
    if (message) return await sendMessage(entry.id, message, mail, heldUp);
    return { result: 'damaged', reason: 'its file is broken, or comes from a later version', cause: DAMAGED };
  } catch (error) {
    return { result: 'deferred', reason: messageOf(error), cause: `the spool cannot be read (${codeOf(error)})` };
  }
}

export function stateAfter(result: Exclude<Delivery['result'], 'sent'>): SpoolEntry['state'] {
  return result === 'deferred' ? 'waiting' : result;
}

/** Removes the file of a sent message, and renames any other. Gives the fault, if that fails. */
export function record(entry: SpoolEntry, result: Delivery['result'], spool: Spool): string | undefined {
  try {
    if (result === 'sent') spool.remove(entry);
    else spool.mark(entry, stateAfter(result));
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/**
 * One attempt at one message. Its file is removed only after the mail server has accepted it.
 * `heldUp` is the number of other messages that could not be sent, which the mail mentions.
 */
export async function deliver(entry: SpoolEntry, spool: Spool, mail: MailSettings, heldUp: number): Promise<Delivery> {
  const delivery = await send(entry, spool, mail, heldUp);
  return { ...delivery, diskFault: record(entry, delivery.result, spool) };
}

export function describeDelivery(id: string, { result, reason, diskFault }: Delivery): string {
  const outcome = `Message ${id} ${result === 'damaged' ? 'is' : 'was'} ${result}${reason && `: ${reason}`}.`;
  return diskFault ? `${outcome} The spool cannot record that: ${diskFault}.` : outcome;
}
