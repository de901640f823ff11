// The part of the table that the action takes.
import type { Option, Values } from './option.ts';
import { OPTIONS } from './table.ts';

export const INPUTS = new Map<string, Option>(
  Object.values(OPTIONS)
    .flatMap((group): [string, Option][] => Object.entries(group))
    .filter(([, { input }]) => input),
);

type Groups = (typeof OPTIONS)[keyof typeof OPTIONS];
type Entries<Group> = Group extends unknown ? { [Name in keyof Group]: [Name, Group[Name]] }[keyof Group] : never;
type InputEntry = Extract<Entries<Groups>, [string, { input: unknown }]>;

/** The value of each input. No input is required, since that depends on `command`. */
export type Inputs = Values<{ [Entry in InputEntry as Entry[0]]: Entry[1] }, never>;
