import { setTimeout as sleep } from 'node:timers/promises';
import { failure } from '../core/problems.ts';
import { Host } from './host/host.ts';
import { ConnectionError, type Link } from './host/link.ts';
import { localLink } from './host/local-link.ts';
import { parseTarget, type Target } from './target.ts';
import type { HostOptions } from './types.ts';

const RETRY_MILLISECONDS = [500, 2000];

/** The connection to one target, opened when it is first needed and again after it is lost. */
export class Connection {
  readonly target: Target;
  readonly #options: HostOptions;
  readonly #links: Link[] = [];
  #connect: (() => Promise<Link>) | undefined;
  #host: Host | undefined;

  constructor(options: HostOptions) {
    this.target = parseTarget(options);
    this.#options = options;
  }

  get bytesSent(): number {
    return this.#links.reduce((sum, link) => sum + link.bytesSent(), 0);
  }

  /** Runs `work`, and again on a new connection if this one fails. Cancelling closes the connection at once. */
  async use<T>(work: (host: Host) => Promise<T>): Promise<T> {
    const { signal, onProgress } = this.#options;
    const cancel = (): void => void this.close();
    signal?.addEventListener('abort', cancel);
    try {
      for (const delay of RETRY_MILLISECONDS) {
        try {
          return await work(await this.#open());
        } catch (error) {
          if (!(error instanceof ConnectionError) || signal?.aborted) throw error;
          await this.#drop();
          onProgress?.({ task: `Trying again: ${error.message}` });
          await sleep(delay, undefined, { signal });
        }
      }
      return await work(await this.#open());
    } catch (error) {
      if (signal?.aborted || error instanceof ConnectionError) await this.#drop();
      throw signal?.aborted ? failure('The run was cancelled. The host still serves a whole release.') : error;
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  async close(): Promise<void> {
    await this.#host?.close();
  }

  async #drop(): Promise<void> {
    await this.close();
    this.#host = undefined;
  }

  async #open(): Promise<Host> {
    const { signal } = this.#options;
    signal?.throwIfAborted();
    // A connection that died during the build does not use up a try.
    if (this.#host?.link.isOpen()) return this.#host;
    this.#connect ??= await this.#connector();
    const link = await this.#connect();
    this.#links.push(link);
    this.#host = await Host.open(link, this.target, signal);
    return this.#host;
  }

  async #connector(): Promise<() => Promise<Link>> {
    const { remote } = this.target;
    if (!remote) return async () => localLink();
    const { sshConnector } = await import('./ssh/ssh-link.ts');
    return sshConnector(remote, this.#options);
  }
}
