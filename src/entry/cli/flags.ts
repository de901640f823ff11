import { parseArgs } from 'node:util';
import { messageOf } from '../../core/problems.ts';
import { UsageError } from './command.ts';
import { didYouMean } from './suggest.ts';

export interface Flag {
  help: string;
  /** How help names the value: `DIR`. A flag without it is a switch. */
  value?: string;
  /** Turns the text into the value, or throws an error that says what was expected: `a whole number`. */
  parse?: (text: string) => unknown;
  required?: boolean;
}

/** By name, without the dashes. */
export type Flags = Record<string, Flag>;

type Given<F> = F extends { parse: (text: string) => infer T } ? T : string;
type FlagValue<F> = F extends { value: string }
  ? Given<F> | (F extends { required: true } ? never : undefined)
  : boolean;

export type FlagValues<F extends Flags> = string extends keyof F
  ? Record<string, unknown>
  : { [Name in keyof F]: FlagValue<F[Name]> };

interface FlagToken {
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

function switchValue({ rawName, value }: FlagToken): boolean {
  if (value === undefined || value === 'true') return true;
  if (value === 'false') return false;
  throw new UsageError(`${rawName} takes no value, but got "${value}".`);
}

function flagValue(flag: Flag, token: FlagToken): unknown {
  if (!flag.value) return switchValue(token);
  const { rawName, value, inlineValue } = token;
  if (value === undefined || (!inlineValue && value.startsWith('--'))) {
    throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}.`);
  }
  try {
    return flag.parse ? flag.parse(value) : value;
  } catch (error) {
    throw new UsageError(`${rawName} is "${value}", but must be ${messageOf(error)}.`);
  }
}

/** Splits a command's arguments into operands and the value of each flag. */
export function parseFlags(args: string[], flags: Flags): { operands: string[]; values: Record<string, unknown> } {
  const known = new Map(Object.entries(flags));
  const options = Object.fromEntries(
    [...known].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = known.get(token.name);
    const spellings = [...known.keys()].map((name) => `--${name}`);
    if (!flag) throw new UsageError(`There is no flag ${token.rawName}.${didYouMean(token.rawName, spellings)}`);
    values[token.name] = flagValue(flag, token);
  }
  for (const [name, flag] of known) {
    if (!flag.value) values[name] ??= false;
    if (flag.required && values[name] === undefined) throw new UsageError(`--${name} ${flag.value} is required.`);
  }
  return { operands: positionals, values };
}
