import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { REPOSITORY } from '../../scripts/project.mjs';
import { PROJECT, tempFolder } from './folders.ts';

// The package imports JSON and leaves out file extensions, which only a bundler allows.
const outfile = join(tempFolder(), 'language-service.cjs');
const contents = `
  export { validate } from '@actions/languageservice';
  export { TextDocument } from 'vscode-languageserver-textdocument';`;
buildSync({ stdin: { contents, resolveDir: PROJECT }, bundle: true, platform: 'node', outfile });
const { validate, TextDocument } = createRequire(import.meta.url)(outfile);

const ours = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'));
const actionsMetadataProvider = {
  fetchActionMetadata: async ({ owner, name }) => (`${owner}/${name}` === REPOSITORY ? ours : undefined),
};

// The validator keeps what it parsed by its address, so each text gets a new one.
let checked = 0;

/** What GitHub's own validator finds in a workflow, or in a file named action.yml. */
export async function workflowFaults(text, file = '.github/workflows/workflow.yml') {
  // `./` is this action too, but only a named one has its inputs checked.
  const named = text.replaceAll(/uses: \.\/$/gm, `uses: ${REPOSITORY}@v1`);
  const found = await validate(TextDocument.create(`file:///${++checked}/${file}`, 'yaml', 1, named), {
    actionsMetadataProvider,
  });
  const isOthersAction = (message) => /^Unable to resolve action `(?:actions|docker|tailscale)\//.test(message);
  return found
    .filter(({ message }) => !isOthersAction(message))
    .map(({ range, message }) => `${range.start.line + 1}: ${message}`);
}
