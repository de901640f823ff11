import { oneLine } from './log.ts';
import { isMailAddress } from './mail-address.ts';

export const FIELD_NAMES = ['name', 'email', 'website', 'subject', 'message'] as const;

export type FieldName = (typeof FIELD_NAMES)[number];
export type Fields = Record<FieldName, string>;

export type FieldFault =
  { kind: 'required' | 'text' | 'email' | 'website' } | { kind: 'short' | 'long'; limit: number };
export type FieldFaults = Partial<Record<FieldName, FieldFault>>;

/** A request's values by name, not yet checked. */
export type Form = Map<string, unknown>;

/** The least and the most characters. A field whose least is 0 is optional. */
const LENGTHS: Record<FieldName, [number, number]> = {
  name: [2, 100],
  email: [1, 254],
  website: [0, 500],
  subject: [3, 200],
  message: [10, 5000],
};

function tidy(name: FieldName, value: string): string {
  const text = value.toWellFormed();
  if (name !== 'message') return oneLine(text);
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, ' ')
    .trim();
}

/** Code points, so that an emoji counts once. */
function countCharacters(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/** People leave out the scheme, so `example.com` passes. */
function isWebsite(text: string): boolean {
  const url = /^https?:\/\//i.test(text) ? text : `https://${text}`;
  if (/\s/.test(url) || !URL.canParse(url)) return false;
  const { hostname, username } = new URL(url);
  return hostname.includes('.') && username === '';
}

function faultOf(name: FieldName, text: string): FieldFault | undefined {
  const [least, most] = LENGTHS[name];
  if (text === '') return least > 0 ? { kind: 'required' } : undefined;
  const length = text.length > 2 * most ? Infinity : countCharacters(text);
  if (length < least) return { kind: 'short', limit: least };
  if (length > most) return { kind: 'long', limit: most };
  // A domain without a dot is legal, but from a visitor it is a typo.
  if (name === 'email' && !(isMailAddress(text) && /@.+\./.test(text))) return { kind: 'email' };
  if (name === 'website' && !isWebsite(text)) return { kind: 'website' };
  return undefined;
}

export function readFields(form: Form): { fields: Fields } | { faults: FieldFaults } {
  const fields: Fields = { name: '', email: '', website: '', subject: '', message: '' };
  const faults: FieldFaults = {};
  for (const name of FIELD_NAMES) {
    const value = form.get(name) ?? '';
    if (typeof value === 'string') fields[name] = tidy(name, value);
    const fault: FieldFault | undefined = typeof value === 'string' ? faultOf(name, fields[name]) : { kind: 'text' };
    if (fault) faults[name] = fault;
  }
  return Object.keys(faults).length > 0 ? { faults } : { fields };
}
