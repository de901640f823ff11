import { basename } from 'node:path';
import { isError, type Problem, ProblemError } from '../core/problems.ts';
import { readRules } from '../routing/old-rules/read-rules.ts';
import type { OldRule } from '../routing/old-rules/types.ts';
import { appendRedirects, redirectsFileOf } from '../routing/redirects/append.ts';
import type { WrittenRedirect } from '../routing/redirects/read-file.ts';
import { vetRedirects } from '../routing/redirects/vet.ts';
import { siteAddresses } from './addresses.ts';
import type { BuildOptions } from './types.ts';

export interface RedirectImport {
  redirectsFile: string;
  added: WrittenRedirect[];
  /** How many the site had already. */
  known: number;
  /** The old rules that were not converted. */
  skipped: { file: string; line: number; rule: string; reason: string }[];
  problems: Problem[];
}

const SWITCHED_OFF = 'It was switched off';

/** Adds other programs' redirects to `_redirects.yaml`. It writes nothing unless every file can be read. */
export async function importRedirects(
  files: string[],
  options: BuildOptions & { dryRun?: boolean },
): Promise<RedirectImport> {
  const { site, index, table, problems: siteProblems } = await siteAddresses(options);
  const redirectsFile = redirectsFileOf(site);
  const faults = siteProblems.filter(
    (problem) => isError(problem) && /^content\/_redirects\.ya?ml$/i.test(problem.file ?? ''),
  );
  if (faults.length > 0) throw new ProblemError(faults);

  const old = files.flatMap((file) =>
    readRules(file, site).map((rule): OldRule & { file: string } => ({ ...rule, file })),
  );
  const ours = old.map(({ file, line, conversion, isDisabled }) =>
    typeof conversion === 'string' || isDisabled ? [] : conversion.map((rule) => ({ ...rule, file, line })),
  );
  const { accepted, known, refused, problems } = await vetRedirects(site, index, table, ours.flat());
  const reasons = new Map(refused.map(({ rule, reason }) => [rule, reason]));
  const skipped = old.flatMap(({ file, line, text, conversion, isDisabled }, at) => {
    const refusal = ours[at]?.map((rule) => reasons.get(rule)).find(Boolean);
    const reason = isDisabled ? SWITCHED_OFF : typeof conversion === 'string' ? conversion : refusal;
    const isPartly = ours[at]?.some((rule) => !reasons.has(rule));
    return reason
      ? [{ file, line, rule: text, reason: isPartly ? `${reason}. The rest of it is imported` : reason }]
      : [];
  });
  if (!options.dryRun)
    appendRedirects(site, accepted, `Imported from ${files.map((file) => basename(file)).join(', ')}`);

  const listed = skipped.map(({ file, line, rule, reason }): Problem => {
    const severity = reason === SWITCHED_OFF ? 'notice' : 'warning';
    return { severity, file, line, message: `Not imported: ${rule}\n${reason}.` };
  });
  return { redirectsFile, added: accepted, known: known.length, skipped, problems: [...listed, ...problems] };
}
