/** In the order written. Classes are not joined yet, and the same name may come twice. */
export type AttributeList = [name: string, value: string][];

// A dot in an id starts a class, unless a digit follows: `#intro.wide`, but `#v1.2`.
// A comma is prose, as in `{.jpg, .png}`, and a backslash escapes the brace.
const ID = /#((?:[^\s{}"'=#.,\\]|\.(?=\d))+)/uy;
const CLASS = /\.(-?[\p{L}_](?:[^\s{}"'=#.,\\]|\.(?=\d))*)/uy;
const PAIR = /([a-z_:][\w:.-]*)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s{}"'=<>`]+))/iy;
/** Every list starts like this. In a quote, one that goes on to the next line has that line's `>` in it. */
export const START_OF_LIST = /\{:?[\s>]*(?:#|\.[^.\s]|[a-z_:][\w:.-]*[\s>]*=)/giu;
const SPACE = /\s*/y;

/** A longer list is left as text, since the patterns above could overflow the stack on it. */
const MAX_LENGTH = 65_536;

/** Reads `{#id .class key="value"}` or `{: …}`. Gives nothing unless the whole text is one such list. */
export function parseAttributeList(text: string): AttributeList | undefined {
  if (text.length > MAX_LENGTH || !text.startsWith('{') || !text.endsWith('}')) return undefined;
  const list: AttributeList = [];
  let at = text.startsWith('{:') ? 2 : 1;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  for (take(SPACE); at < text.length - 1; take(SPACE)) {
    const [whole, name = '', ...values] = take(ID) ?? take(CLASS) ?? take(PAIR) ?? [];
    if (!whole) return undefined;
    if (whole.startsWith('#')) list.push(['id', name]);
    else if (whole.startsWith('.')) list.push(['class', name]);
    else list.push([name, values.join('').trim()]);
  }
  return list.length > 0 ? list : undefined;
}
