// A deploy in a process of its own, which is killed when it announces the given task.
import { openSession } from '../../src/deploy/session.ts';
import { version } from './builds.ts';

const { host, number, killAt } = JSON.parse(process.env.DOOMED_DEPLOY);
const onProgress = ({ task }) => task === killAt && setImmediate(() => process.kill(process.pid, 'SIGKILL'));
const session = await openSession({ owner: 'a doomed run', ...host, onProgress });
await session.deploy(version(number), {});
await session.close();
