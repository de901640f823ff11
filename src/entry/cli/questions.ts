import { createInterface } from 'node:readline';

/** Questions on standard error, with answers from standard input: a person's, or a script's lines. */
export interface Questions {
  isTerminal: boolean;
  /** Nothing, once the input has ended. */
  ask(question: string): Promise<string | undefined>;
  close(): void;
}

export function openQuestions(signal: AbortSignal): Questions {
  const isTerminal = Boolean(process.stdin.isTTY);
  let reader: { lines: AsyncIterator<string>; close(): void } | undefined;
  const close = (): void => {
    reader?.close();
    reader = undefined;
  };
  return {
    isTerminal,
    close,
    async ask(question) {
      process.stderr.write(question);
      if (!reader) {
        const lines = createInterface({ input: process.stdin, terminal: false, signal });
        reader = { lines: lines[Symbol.asyncIterator](), close: () => lines.close() };
      }
      const { value } = await reader.lines.next();
      // Between questions, ssh may need the terminal.
      if (isTerminal) close();
      else process.stderr.write('\n');
      signal.throwIfAborted();
      return value;
    },
  };
}
