import { randomUUID } from 'node:crypto';
import { failure } from '../../core/problems.ts';
import { within } from '../timeouts.ts';
import { ConnectionError, connectionLost, ignore, type Link, type ShellProcess } from './link.ts';

const START_SECONDS = 30;

export interface Reply {
  status: number;
  /** Standard output and errors together. */
  output: Buffer;
}

export function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** A shell command with every argument quoted. */
export function call(command: string, ...words: string[]): string {
  return [command, ...words.map(quote)].join(' ');
}

/**
 * One `sh` on the host that takes request after request. A request costs one round trip, several may be on their way
 * at once, and the user's login shell, whichever it is, never has to parse one.
 */
export class Shell {
  readonly process: ShellProcess;
  readonly #marker = randomUUID();
  readonly #waiting: { resolve(reply: Reply): void; reject(error: Error): void }[] = [];
  #unread = Buffer.alloc(0);
  #hasEnded = false;
  /** What the login shell printed before ours began. */
  greeting = '';

  private constructor(process: ShellProcess) {
    this.process = process;
    process.output.on('data', this.#receive);
    void process.ended.then(() => this.abandon());
  }

  /** Has a new shell run `definitions`. If it ends first, `explain` gets what it said. */
  static async start(
    link: Link,
    process: ShellProcess,
    definitions: string,
    signal?: AbortSignal,
    explain = noShell,
  ): Promise<Shell> {
    const shell = new Shell(process);
    const ready = shell.#request(definitions).catch(async () => {
      throw link.isOpen() ? explain(`${shell.#unread} ${await shell.process.ended}`.trim()) : connectionLost();
    });
    const late = (): Error => new ConnectionError('The host did not start a shell in time.', NEEDS_SHELL);
    shell.greeting = (await within(START_SECONDS, ready, late, signal)).output.toString().trim();
    return shell;
  }

  get isBusy(): boolean {
    return this.#waiting.length > 0;
  }

  /** The braces make a request that was cut short a syntax error, so that it is never run in part. */
  run(script: string): Promise<Reply> {
    return this.#request(`{\n${script}\n} </dev/null 2>&1`);
  }

  /** Replaces the shell with a program. Once this resolves, the process's streams are that program's. */
  async replaceWith(command: string): Promise<void> {
    await this.#send(`{ ${this.#printStatus}; exec ${command}; }\n`);
    this.process.output.off('data', this.#receive).pause();
    if (this.#unread.length > 0) this.process.output.unshift(this.#unread);
  }

  /** Fails every request that has no answer yet, and all later ones. */
  abandon(): void {
    this.#hasEnded = true;
    for (const request of this.#waiting.splice(0)) request.reject(connectionLost());
  }

  get #printStatus(): string {
    return `printf '%s%03d' ${this.#marker} $?`;
  }

  #request(script: string): Promise<Reply> {
    return this.#send(`${script}\n${this.#printStatus}\n`);
  }

  #send(text: string): Promise<Reply> {
    const reply = new Promise<Reply>((resolve, reject) => {
      if (this.#hasEnded || this.process.input.writableEnded) return reject(connectionLost());
      this.#waiting.push({ resolve, reject });
      this.process.input.write(text);
    });
    // When several requests fail together, their caller awaits only the first.
    reply.catch(ignore);
    return reply;
  }

  readonly #receive = (chunk: Buffer): void => {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    for (;;) {
      const start = this.#unread.indexOf(this.#marker);
      const end = start + this.#marker.length + 3;
      if (start < 0 || end > this.#unread.length) return;
      const status = Number(this.#unread.toString('ascii', end - 3, end));
      this.#waiting.shift()?.resolve({ status, output: this.#unread.subarray(0, start) });
      this.#unread = this.#unread.subarray(end);
    }
  };
}

const NEEDS_SHELL =
  'The deploy user needs a login shell such as /bin/sh, and a key with no forced command (rrsync, internal-sftp).';

function noShell(said: string): Error {
  return failure(`The host let us in, but would not run a shell${said ? `: ${said}` : '.'}`, NEEDS_SHELL);
}
