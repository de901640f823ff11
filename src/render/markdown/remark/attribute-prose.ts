// Tells braces that are part of a sentence, as in "pass {timeout=30} to it", from an attribute list.
import type { Nodes, Parents } from 'mdast';
import { find, html } from 'property-information';
import { propertyName } from '../html/elements.ts';
import { parseAttributeList } from './attribute-list.ts';

/** What stands around a list within text. */
export interface Surroundings {
  previous?: Nodes;
  next?: Nodes;
  parent: Parents;
}

/** Words stand on both sides of it. */
export function isMidSentence({ previous, next }: Surroundings): boolean {
  if (previous?.type !== 'text' || !next || next.type === 'attributeSpan' || next.type === 'break') return false;
  return next.type !== 'text' || /\S/.test(next.value);
}

/** A ticket's number, or a colour. A word such as `face` is neither. */
const NUMBER = /^(?:\d+|([a-f])\1\1(?:\1{3})?|(?=.*\d)(?:[\da-f]{3}){1,2})$/i;

/** `timeout=30`, `#12` and `#fff` mean nothing in HTML. A name with a hyphen, such as `hx-get`, may be a script's. */
function isForeign([name, value]: [string, string]): boolean {
  return name === 'id' ? NUMBER.test(value) : !name.includes('-') && !(propertyName(name) && find(html, name).defined);
}

export function isProse(written: string, around: Surroundings): boolean {
  const { previous, next, parent } = around;
  const followsSpan = previous !== undefined && previous.type !== 'text';
  if (written.startsWith('{:') || followsSpan) return false;
  const list = parseAttributeList(written) ?? [];
  const isOnlyPairs = !/[{\s][.#]/.test(written);
  const endsWord = previous?.type === 'text' && /\S$/.test(previous.value);
  const isSubject = !previous && next?.type === 'text' && /^ \p{Ll}/u.test(next.value);
  if (isOnlyPairs && (endsWord || isSubject || isMidSentence(around))) return true;
  // Hooks can read any attribute, so one in quotes, or at the end of a heading, is taken as meant.
  const isDeliberate = /["']/.test(written) || (parent.type === 'heading' && !next);
  return !isDeliberate && list.every(isForeign);
}
