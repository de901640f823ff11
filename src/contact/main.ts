import { runCommand } from './commands.ts';
import { messageOf } from './log.ts';

runCommand(process.argv.slice(2), process.env).then(
  (status) => process.exit(status),
  (error: unknown) => {
    console.error(messageOf(error));
    process.exit(1);
  },
);
