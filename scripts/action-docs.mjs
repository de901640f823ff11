// Writes the inputs in action.yml, and the reference in the manual, from the table of options.
// With --check it only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { importTypeScript } from './import-typescript.mjs';
import { fail, ROOT } from './project.mjs';

const GENERATED = /(?<=<!-- Generated .*-->\n)[\s\S]*(?=<!-- End of the generated part\. -->)/;
const INPUTS_IN_YAML = /(?<=\n# Generated .*\n)inputs:\n[\s\S]*?(?=\noutputs:)/;

const { INPUTS, OPTIONS, COMMANDS, describeFlag } = await importTypeScript('src/entry/reference.ts');

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const code = (text) => (text === undefined ? '' : `\`${text}\``);
const listOf = (names) => new Intl.ListFormat('en-GB').format(names.map(code));

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('');
}

function update(name, part, text) {
  const old = read(name);
  if (!part.test(old)) fail(`${name} has lost the comments that mark its generated part.`);
  const fresh = old.replace(part, () => text);
  if (!process.argv.includes('--check')) writeFileSync(join(ROOT, name), fresh);
  else if (fresh !== old) fail(`${name} is stale. Run \`npm run docs\` and commit the result.`);
}

function actionInputs() {
  const described = [...INPUTS].map(([name, option]) => {
    const { help, value, default: given = value ? undefined : 'false' } = { ...option, ...option.input };
    return [name, { description: help, default: given }];
  });
  return Object.fromEntries(described);
}

function actionReference(inputs) {
  const { outputs } = parse(read('action.yml'));
  const inputRows = Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), input.description]);
  const outputRows = Object.entries(outputs).map(([name, output]) => [code(name), output.description]);
  return [table(['Input', 'Default', 'Meaning'], inputRows), table(['Output', 'Meaning'], outputRows)];
}

/** A group's flags, under the names of the commands that take most of them. */
function flagSection(group, commands) {
  const flags = Object.entries(group);
  const takes = (command, [name, flag]) => command.flags[name] === flag;
  const takers = commands.filter((command) => flags.filter((flag) => takes(command, flag)).length > flags.length / 2);
  const namesOf = (some) => listOf(some.map(({ name }) => name));
  const rows = flags.map((flag) => {
    const [usage, help] = describeFlag(flag);
    const without = takers.filter((command) => !takes(command, flag));
    return [code(usage), without.length > 0 ? `${help} Not for ${namesOf(without)}.` : help];
  });
  return takers.length > 0 ? [`### Flags of ${namesOf(takers)}\n`, table(['Flag', 'Meaning'], rows)] : [];
}

async function commandReference() {
  const commands = await Promise.all(
    [...COMMANDS].map(async ([name, { summary, load }]) => ({ name, summary, ...(await load()).command })),
  );
  const rows = commands.map(({ name, operands, summary }) => [code(`${name} ${operands.usage}`.trim()), summary]);
  const sections = Object.values(OPTIONS).flatMap((group) => flagSection(group, commands));
  return [table(['Command', 'What it does'], rows), ...sections];
}

const inputs = actionInputs();
update('action.yml', INPUTS_IN_YAML, stringify({ inputs }, { lineWidth: 120 }));
update('docs/action.md', GENERATED, `\n${actionReference(inputs).join('\n')}\n`);
update('docs/commands.md', GENERATED, `\n${(await commandReference()).join('\n')}\n`);
