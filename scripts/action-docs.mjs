// Writes the tables of inputs and outputs in docs/action.md from action.yml. With --check it only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { fail, ROOT } from './project.mjs';

const PAGE = join(ROOT, 'docs/action.md');
const GENERATED = /(?<=<!-- Generated from action\.yml.*-->\n)[\s\S]*(?=<!-- End of the generated part\. -->)/;

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('');
}

const code = (text) => (text === undefined ? '' : `\`${text}\``);
const { inputs, outputs } = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
const inputRows = Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), input.description]);
const outputRows = Object.entries(outputs).map(([name, output]) => [code(name), output.description]);
const tables = [table(['Input', 'Default', 'Meaning'], inputRows), table(['Output', 'Meaning'], outputRows)];

const page = readFileSync(PAGE, 'utf8');
if (!GENERATED.test(page)) fail('docs/action.md has lost the comments that mark its generated part.');
const fresh = page.replace(GENERATED, () => `\n${tables.join('\n')}\n`);
if (!process.argv.includes('--check')) writeFileSync(PAGE, fresh);
else if (fresh !== page) fail('docs/action.md is stale. Run `npm run docs` and commit the result.');
