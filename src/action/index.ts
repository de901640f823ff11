import { interruptSignal } from '../interface/interrupt.ts';
import { run } from './main.ts';

const signal = interruptSignal();
process.exitCode = await run(signal);
// A cache transfer cannot be stopped, and must not outlast a cancelled step.
if (signal.aborted) process.exit();
