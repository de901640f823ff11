import { parseArgs } from 'node:util';
import { messageOf } from '../../core/problems.ts';
import { didYouMean } from '../../core/suggest.ts';
import { camelCase, type Option, type Options, valueFrom } from '../options/option.ts';
import { UsageError } from './command.ts';

interface FlagToken {
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

function flagValue(flag: Option, { rawName, value, inlineValue }: FlagToken): unknown {
  if (flag.value && (value === undefined || (!inlineValue && value.startsWith('--')))) {
    throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}.`);
  }
  try {
    return valueFrom(flag, value ?? 'true');
  } catch (error) {
    const fault = flag.value ? `is "${value}", but must be ${messageOf(error)}` : `takes no value, but got "${value}"`;
    throw new UsageError(`${rawName} ${fault}.`);
  }
}

/** Splits a command's arguments into operands and the value of each flag. */
export function parseFlags(args: string[], flags: Options): { operands: string[]; values: Record<string, unknown> } {
  const known = new Map(Object.entries(flags));
  const options = Object.fromEntries(
    [...known].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values = Object.fromEntries([...known].map(([name, flag]) => [camelCase(name), valueFrom(flag)]));
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = known.get(token.name);
    const spellings = [...known.keys()].map((name) => `--${name}`);
    if (!flag) throw new UsageError(`There is no flag ${token.rawName}.${didYouMean(token.rawName, spellings)}`);
    values[camelCase(token.name)] = flagValue(flag, token);
  }
  for (const [name, { required, value }] of known) {
    if (required && values[camelCase(name)] === undefined) throw new UsageError(`--${name} ${value} is required.`);
  }
  return { operands: positionals, values };
}
