import { oneOf } from './values.ts';

/** A flag of the command, an input of the action, or both. */
export interface Option {
  /** Whole sentences, for `--help`, action.yml and the manual. */
  help: string;
  /** How help names the value: `DIR`. An option without it is a switch. */
  value?: string;
  /** Turns the text into the value, or throws an error that says what was expected: `a whole number`. */
  parse?: (text: string) => unknown;
  /** As a user would type it. A switch is off unless this is `true`. */
  default?: string;
  /** The command refuses to run without the flag. */
  required?: boolean;
  /** The action takes it as an input. An object holds what action.yml says in place of the above. */
  input?: true | { help?: string; default?: string };
  /** The action masks it in the log, and keeps it from the programs that it starts. */
  secret?: boolean;
  /** The action does not trim it. */
  keepsSpaces?: boolean;
}

/** By name, without a flag's dashes. */
export type Options = Record<string, Option>;

type CamelCase<Name> = Name extends `${infer First}-${infer Rest}` ? `${First}${Capitalize<CamelCase<Rest>>}` : Name;
type Parsed<O> = O extends { parse: (text: string) => infer Value } ? Value : string;
type Value<O, AlwaysSet> = O extends { value: string }
  ? Parsed<O> | (O extends { default: string } | AlwaysSet ? never : undefined)
  : boolean;

/** By name in camel case, as the stages' own options are: `--dry-run` gives `dryRun`. */
export type Values<Group extends Options, AlwaysSet = { required: true }> = string extends keyof Group
  ? Record<string, unknown>
  : { -readonly [Name in keyof Group as CamelCase<Name>]: Value<Group[Name], AlwaysSet> };

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
}

/** The value of an option that was given as `text`, or not at all. It throws what `parse` throws. */
export function valueFrom(option: Option, text = option.default): unknown {
  if (!option.value) return text !== undefined && oneOf('true', 'false')(text) === 'true';
  return text !== undefined && option.parse ? option.parse(text) : text;
}

/** Those of `values` that belong to `group`, to hand on to a stage. */
export function valuesOf<Group extends Options, AlwaysSet = never>(
  group: Group,
  values: NoInfer<Values<Group, AlwaysSet>>,
): Values<Group, AlwaysSet> {
  const names = Object.keys(group).map(camelCase);
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name))) as typeof values;
}
