import { readFileSync } from 'node:fs';
import { packagePath } from '../../core/package-files.ts';
import type { Command } from './command.ts';
import type { Flags } from './flags.ts';
import { COMMANDS } from './registry.ts';

export const GLOBAL_FLAGS = {
  json: { help: 'Print one JSON object, and nothing else' },
  help: { help: 'Show help' },
  version: { help: 'Show the version' },
} as const satisfies Flags;

function table(title: string, rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  return ['', title, ...rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`)];
}

function flagTable(flags: Flags): string[] {
  return table(
    'Flags:',
    Object.entries(flags).map(([name, { value, help }]) => [`--${name}${value ? ` ${value}` : ''}`, help]),
  );
}

function exampleList(examples: string[]): string[] {
  return ['', 'Examples:', ...examples.map((example) => `  site-action ${example}`)];
}

export function version(): string {
  return JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version;
}

export function generalHelp(): string[] {
  return [
    'Builds a Markdown blog and publishes it to your own server.',
    '',
    'Usage: site-action COMMAND [flags]',
    ...table(
      'Commands:',
      [...COMMANDS].map(([name, { summary }]) => [name, summary]),
    ),
    ...flagTable(GLOBAL_FLAGS),
    ...exampleList(['init my-blog', 'serve my-blog', 'publish my-blog --target deploy@pi.example.com:/srv/site']),
    '',
    '`site-action COMMAND --help` lists the flags of a command.',
    'Exit status: 0 done, 1 failed, 2 wrong usage.',
  ];
}

export function usageLine(name: string, { operands, flags }: Command): string {
  const required = Object.entries(flags).flatMap(([flag, { required, value }]) =>
    required ? `--${flag} ${value}` : [],
  );
  return ['site-action', name, operands.usage, ...required, '[flags]'].filter(Boolean).join(' ');
}

export function commandHelp(name: string, command: Command): string[] {
  return [
    `${COMMANDS.get(name)?.summary}.`,
    '',
    `Usage: ${usageLine(name, command)}`,
    ...(command.operands.usage.includes('SITE') ? ['SITE is the folder that holds content/ (default: this one).'] : []),
    ...flagTable({ ...command.flags, json: GLOBAL_FLAGS.json }),
    ...exampleList(command.examples),
  ];
}
