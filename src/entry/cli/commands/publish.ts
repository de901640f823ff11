import { resolve } from 'node:path';
import { readClone } from '../../../deploy/revision.ts';
import { OPTIONS } from '../../options/table.ts';
import { describeContents, describeDeploy, describeSchedule } from '../../report/describe.ts';
import { buildData, buildOptions, SITE_OPERAND } from '../build-options.ts';
import { defineCommand } from '../command.ts';
import { deployData, hostOptions, releaseOptions } from '../host-options.ts';

export const command = defineCommand({
  operands: SITE_OPERAND,
  flags: { ...OPTIONS.host, ...OPTIONS.release, ...OPTIONS.publish, ...OPTIONS.site },
  examples: [
    'publish --target deploy@pi.example.com:/srv/site',
    'publish my-blog --target deploy@pi.example.com:/srv/site --ssh-key deploy-key --dry-run',
  ],
  async run([site], flags, context) {
    const options = { ...buildOptions(site, flags, context), out: flags.out && resolve(flags.out) };
    const host = { ...hostOptions(flags, context), cacheFolder: options.cache };
    const [clone, { publish }] = await Promise.all([readClone(options.site), import('../../../pipeline/publish.ts')]);
    const { build, deploy } = await publish(options, host, { ...releaseOptions(flags), ...clone });
    return {
      lines: [
        `Built ${describeContents(build.manifest)}.`,
        ...describeDeploy(deploy),
        ...describeSchedule(build.manifest),
      ],
      data: {
        ...deployData(deploy),
        ...buildData(build, options.out),
        timings: { ...build.timings, ...deploy.timings },
      },
      problems: [...build.problems, ...deploy.problems],
    };
  },
});
