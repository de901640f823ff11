import { createContext, runInContext } from 'node:vm';
import { lazy } from '../../core/memoize.ts';

const sandbox = lazy(() => createContext());

/** What `work` gives, or nothing if it takes too long. Only `vm` can stop code that never yields. */
export function withinSeconds<Result>(seconds: number, work: () => Result): Result | undefined {
  try {
    return runInContext('work()', Object.assign(sandbox(), { work }), { timeout: seconds * 1000 });
  } catch (error) {
    // The timeout error is made in the `vm` context, so `instanceof Error` is false for it.
    if (Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
