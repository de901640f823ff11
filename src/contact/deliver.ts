import { messageOf } from './log.ts';
import { type MailSettings, type Sending, sendMessage } from './mail.ts';
import type { Spool, SpoolEntry } from './spool.ts';

export type Delivery = Sending | { result: 'damaged'; reason: string; reply?: undefined };

/** One attempt at one message. Its file is removed only after the mail server has accepted it. */
export async function deliver(entry: SpoolEntry, spool: Spool, mail: MailSettings): Promise<Delivery> {
  try {
    const message = spool.read(entry);
    if (!message) {
      spool.mark(entry, 'damaged');
      return { result: 'damaged', reason: 'its file is broken, or comes from a later version' };
    }
    const sending = await sendMessage(entry.id, message, mail);
    if (sending.result === 'sent') spool.remove(entry);
    else spool.mark(entry, sending.result === 'refused' ? 'refused' : 'waiting');
    return sending;
  } catch (error) {
    return { result: 'deferred', reason: messageOf(error) };
  }
}

export function describeDelivery(id: string, { result, reason }: Delivery): string {
  return `Message ${id} ${result === 'damaged' ? 'is' : 'was'} ${result}${reason && `: ${reason}`}.`;
}
