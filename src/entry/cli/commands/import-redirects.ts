import { OPTIONS } from '../../options/table.ts';
import { count } from '../../report/text.ts';
import { buildOptions } from '../build-options.ts';
import { defineCommand } from '../command.ts';

export const command = defineCommand({
  operands: { usage: 'FILE…', min: 1, max: Number.POSITIVE_INFINITY },
  flags: { ...OPTIONS['import-redirects'], ...OPTIONS.site },
  examples: ['import-redirects redirection.csv .htaccess --into my-blog', 'import-redirects _redirects --dry-run'],
  async run(files, flags, context) {
    const { importRedirects } = await import('../../../pipeline/import-redirects.ts');
    const { dryRun } = flags;
    const { problems, ...result } = await importRedirects(files, {
      ...buildOptions(flags.into, flags, context),
      dryRun,
    });
    const { added, known, skipped, redirectsFile } = result;
    // No code frames: these problems are not in the site's files, and each quotes its rule.
    context.output.useSite('');
    const lines = [
      ...(dryRun ? added.map(({ from, to, status }) => `${from} → ${status} ${to ?? ''}`.trim()) : []),
      `${dryRun ? 'Would add' : 'Added'} ${count(added.length, 'redirect')} to ${redirectsFile}.`,
      ...(known > 0 ? [`Already there: ${known}.`] : []),
      ...(skipped.length > 0
        ? [
            `Not imported: ${count(skipped.length, 'rule')}. \`site-action check-urls\` on your access log shows whether anyone needs them.`,
          ]
        : []),
    ];
    return { lines, data: result, problems };
  },
});
