import { setTimeout as sleep } from 'node:timers/promises';
import { failure } from '../core/problems.ts';
import { Host } from './host/host.ts';
import { ConnectionError, type Link, UnknownNameError } from './host/link.ts';
import { localLink } from './host/local-link.ts';
import { Retries, shortenedForTests } from './retries.ts';
import { parseTarget, type Target } from './target.ts';
import { countdown } from './timeouts.ts';
import type { HostOptions } from './types.ts';

/** A login that takes longer is announced, since the address may be mistyped. */
const QUIET_SECONDS = 5;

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

  /**
   * Runs `work`, and again on a new connection if this one fails. `progress` measures how far the work has got: when it
   * grows, the retries start afresh. Cancelling closes the connection at once.
   */
  async use<T>(work: (host: Host) => Promise<T>, progress: () => number = () => 0): Promise<T> {
    const { signal } = this.#options;
    const cancel = (): void => void this.close();
    signal?.addEventListener('abort', cancel);
    try {
      return await this.#retry(work, progress);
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

  async #retry<T>(work: (host: Host) => Promise<T>, progress: () => number): Promise<T> {
    const { signal, onProgress } = this.#options;
    let retries = new Retries();
    let furthest = 0;
    for (;;) {
      const start = performance.now();
      try {
        return await work(await this.#open());
      } catch (error) {
        const isMistyped = error instanceof UnknownNameError && this.#links.length === 0;
        if (!(error instanceof ConnectionError) || isMistyped || signal?.aborted) throw error;
        await this.#drop();
        if (progress() > furthest) [retries, furthest] = [new Retries(), progress()];
        const wait = retries.nextWait(performance.now() - start);
        if (wait === undefined) throw error;
        onProgress?.({ task: `Trying again in ${wait / 1000} s: ${error.message}` });
        await sleep(shortenedForTests(wait), undefined, { signal });
      }
    }
  }

  async #drop(): Promise<void> {
    await this.close();
    this.#host = undefined;
  }

  async #open(): Promise<Host> {
    const { signal, onProgress } = this.#options;
    signal?.throwIfAborted();
    // A connection that died during the build does not use up a try.
    if (this.#host?.link.isOpen()) return this.#host;
    this.#connect ??= await this.#connector();
    const task = `Connecting to ${this.target.remote?.host}, which has not answered yet`;
    const silence = countdown(QUIET_SECONDS, () => onProgress?.({ task }));
    const link = await this.#connect().finally(silence.stop);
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
