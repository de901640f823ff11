export interface Countdown {
  restart(): void;
  stop(): void;
}

/**
 * Calls `onEnd` after `seconds` in which this process was able to listen. It counts ticks instead of reading a clock,
 * so a build that blocks the event loop for a minute uses up one second, and the waiting answer is read first.
 */
export function countdown(seconds: number, onEnd: () => void): Countdown {
  let left = seconds;
  const timer = setInterval(() => {
    if (--left > 0) return;
    clearInterval(timer);
    onEnd();
  }, 1000);
  return {
    restart: () => {
      left = seconds;
    },
    stop: () => clearInterval(timer),
  };
}

/** Gives the result of `work`, or the error from `late` when it takes too long or `signal` stops it. */
export async function within<T>(
  seconds: number,
  work: Promise<T>,
  late: () => Error,
  signal?: AbortSignal,
): Promise<T> {
  let giveUp = (): void => {};
  const givenUp = new Promise<never>((_resolve, reject) => {
    giveUp = () => reject(late());
  });
  const timer = countdown(seconds, giveUp);
  signal?.addEventListener('abort', giveUp);
  if (signal?.aborted) giveUp();
  try {
    return await Promise.race([work, givenUp]);
  } finally {
    timer.stop();
    signal?.removeEventListener('abort', giveUp);
  }
}
