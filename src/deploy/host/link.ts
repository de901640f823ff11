import type { Duplex, Readable, Writable } from 'node:stream';
import { ProblemError } from '../../core/problems.ts';

/** A running `sh` on the host, which reads its commands from `input`. */
export interface ShellProcess {
  input: Writable;
  output: Readable;
  /** Resolves with the last of its error output when the shell ends, for whatever reason. */
  ended: Promise<string>;
}

/** How a host is reached: an SSH connection, or this machine. */
export interface Link {
  startShell(): ShellProcess;
  /** A TCP connection made from the host's side; `undefined` when the host allows us none. */
  dial(host: string, port: number): Promise<Duplex | undefined>;
  isOpen(): boolean;
  /** Bytes put on the wire so far. */
  bytesSent(): number;
  close(): void;
}

/** A failure of the connection, which is worth a retry. */
export class ConnectionError extends ProblemError {
  constructor(message: string, hint?: string) {
    super([{ severity: 'error', message, hint }]);
  }
}

/** A name that DNS does not know: a typing error, unless it was known a moment ago. */
export class UnknownNameError extends ConnectionError {}

export function connectionLost(): ConnectionError {
  return new ConnectionError(
    'The connection to the host was lost.',
    'The host still serves a whole release. Run this again: what has arrived is not sent twice.',
  );
}

/** Collects the end of a stream's text, for an error message. */
export function tailOf(stream: Readable): () => string {
  let text = '';
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    text = (text + chunk).slice(-2000);
  });
  return () => text.trim();
}

/** For an error that also shows itself elsewhere, such as a write to a process that has ended. */
export function ignore(): void {}
