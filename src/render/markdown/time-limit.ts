import { createContext, runInContext } from 'node:vm';
import { lazy } from '../../core/memoize.ts';

const sandbox = lazy(() => createContext());

/** What `work` gives, or nothing if it takes too long. Only `vm` can stop code that never yields. */
export function withinSeconds<Result>(seconds: number, work: () => Result): Result | undefined {
  try {
    return runInContext('work()', Object.assign(sandbox(), { work }), { timeout: seconds * 1000 });
  } catch (error) {
    // This one comes from the sandbox, so it is no instance of our `Error`.
    if (Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
