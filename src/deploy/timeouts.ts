export interface Countdown {
  restart(): void;
  stop(): void;
}

/**
 * Calls `onEnd` after `seconds`, not counting time in which the event loop was blocked. A build that blocks it for a
 * minute uses up one second, so an answer that arrived meanwhile is read before the time runs out.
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

/** Gives the result of `work`, or the error from `timeoutError` when it takes too long or `signal` stops it. */
export async function within<T>(
  seconds: number,
  work: Promise<T>,
  timeoutError: () => Error,
  signal?: AbortSignal,
): Promise<T> {
  let giveUp = (): void => {};
  const givenUp = new Promise<never>((_resolve, reject) => {
    giveUp = () => reject(timeoutError());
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
