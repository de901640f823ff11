import { nonEmpty } from '../../options/values.ts';
import { describeRollback } from '../../report/describe.ts';
import { defineCommand } from '../command.ts';
import { deployData, HOST_FLAGS, hostOptions, RELEASE_FLAGS } from '../host-options.ts';

export const command = defineCommand({
  operands: { usage: '', min: 0, max: 0 },
  flags: {
    ...HOST_FLAGS,
    release: { value: 'ID', parse: nonEmpty, help: 'The release to go to (default: the previous good one)' },
    'dry-run': RELEASE_FLAGS['dry-run'],
  },
  examples: ['rollback --target deploy@pi.example.com:/srv/site', 'rollback --target /srv/site --release ID'],
  async run(_operands, flags, context) {
    const { rollback } = await import('../../../pipeline/host.ts');
    const result = await rollback(hostOptions(flags, context), { release: flags.release, dryRun: flags['dry-run'] });
    return { lines: describeRollback(result), data: deployData(result), problems: result.problems };
  },
});
