/** A runner kills the action 10 seconds after it asks it to stop. */
const GRACE_MILLISECONDS = 9_000;

/**
 * A signal that SIGINT, SIGTERM and SIGHUP abort, so that the work can release its lock and remove its files.
 * Work that does not end by itself is ended through `process.exit`, which still runs the exit handlers.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  const interrupt = (): void => {
    // Ctrl+C also ends Pagefind, whose answer then never comes, and Node exits with nothing left to wait for.
    process.exitCode ??= 1;
    controller.abort();
    setTimeout(() => process.exit(1), GRACE_MILLISECONDS).unref();
  };
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, interrupt);
  return controller.signal;
}
