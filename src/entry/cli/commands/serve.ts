import { nonEmpty, wholeNumber } from '../../options/values.ts';
import { BUILD_FLAGS, buildOptions, SITE_OPERAND } from '../build-options.ts';
import { defineCommand } from '../command.ts';

const { strict: _strict, ...PREVIEW_FLAGS } = BUILD_FLAGS;

export const command = defineCommand({
  operands: SITE_OPERAND,
  flags: {
    port: {
      value: 'N',
      parse: wholeNumber(0, 65_535),
      help: 'The port on loopback (default: 4000, or the next free one)',
    },
    build: { value: 'DIR', parse: nonEmpty, help: 'Serve this finished build of SITE, and watch nothing' },
    ...PREVIEW_FLAGS,
  },
  examples: ['serve', 'serve my-blog --port 8000 --drafts'],
  async run([site], flags, context) {
    const { output } = context;
    const { preview } = await import('../../preview/preview.ts');
    let hadProblems = false;
    await preview({
      ...buildOptions(site, { ...flags, strict: false }, context),
      now: flags.now,
      port: flags.port,
      build: flags.build,
      signal: context.signal,
      onReady: (url) => output.print([`Serving ${url} (Ctrl+C stops it)`], { url }),
      onProblems(problems) {
        if (problems.length > 0) void output.problems(problems);
        else if (hadProblems) output.print(['No problems now.'], {});
        hadProblems = problems.length > 0;
      },
    });
    return { lines: [], data: {} };
  },
});
