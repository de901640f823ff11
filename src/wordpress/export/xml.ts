import { SaxesParser } from 'saxes';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
}

const LOOSE_MARKUP =
  /<!\[CDATA\[.*?\]\]>|<!--.*?-->|&(?:#\d+;|#x[\da-f]+;|(?!(?:amp|lt|gt|quot|apos);))|<(?![a-z/?])|\]\]>/gis;

function isXmlCharacter(reference: string): boolean {
  const code = Number(`0${reference.slice(2, -1)}`);
  return [9, 10, 13].includes(code) || (code >= 32 && code < 0xd800) || (code >= 0xe000 && code <= 0x10ffff);
}

/** Turns bare signs into text, and with them every entity that XML does not itself define. */
function escapeLooseMarkup(xml: string): string {
  return xml.replace(LOOSE_MARKUP, (found) => {
    if (found === '&') return '&amp;';
    if (found === '<') return '&lt;';
    if (found === ']]>') return ']]&gt;';
    if (found.startsWith('<!--')) return '';
    return found.startsWith('&#') && !isXmlCharacter(found) ? '' : found;
  });
}

/** Reads as much as it can. `fault` is the first breach of XML's rules. */
export function parseXml(xml: string): { root: XmlElement; fault?: string } {
  const root: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const open = [root];
  const current = (): XmlElement => open.at(-1) ?? root;
  const addText = (text: string): void => {
    current().text += text;
  };
  let fault: string | undefined;
  const parser = new SaxesParser({ fragment: true, position: false, xmlns: false });
  parser.on('error', (error) => {
    fault ??= error.message;
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '' };
    current().children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(escapeLooseMarkup(xml)).close();
  return { root, fault };
}

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name);
}

export function fieldOf(parent: XmlElement, name: string): string {
  return parent.children.find((child) => child.name === name)?.text.trim() ?? '';
}

/** A field that holds a positive whole number, such as an id. */
export function numberOf(parent: XmlElement, name: string): number | undefined {
  const value = Number(fieldOf(parent, name));
  return Number.isSafeInteger(value) && value > 0 ? value : undefined;
}
