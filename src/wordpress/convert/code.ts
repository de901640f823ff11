import type { Element, ElementContent } from 'hast';
import type { Code } from 'mdast';
import { attribute, descendants, tagSet } from './tree.ts';

/** Highlighting plugins' names for languages that our highlighter calls something else. */
const LANGUAGES = new Map(
  Object.entries({
    'c#': 'csharp',
    'c++': 'cpp',
    'c-sharp': 'csharp',
    as3: 'actionscript-3',
    clike: 'c',
    delphi: 'pascal',
    dos: 'bat',
    golang: 'go',
    html4strict: 'html',
    html5: 'html',
    jscript: 'js',
    markup: 'html',
    mysql: 'sql',
    rails: 'ruby',
    tsql: 'sql',
    vbnet: 'vb',
    xhtml: 'html',
  }),
);
const NO_LANGUAGE = tagSet('default generic none nohighlight plain plaintext raw text txt');
const LANGUAGE_ATTRIBUTES = ['dataEnlighterLanguage', 'dataLanguage', 'dataLang', 'lang'];
const LANGUAGE_CLASS = /(?:^|\s)(?:brush\s*:\s*|lang:|language-|lang-)([\w#+-]+)/i;

/** Plugins hold code sometimes as typed and sometimes with entities. Both become HTML for the same text. */
export function codeAsHtml(code: string): string {
  return code.replace(/&(?!(?:lt|gt|amp|quot|apos|nbsp|#\d+);)/g, '&amp;').replaceAll('<', '&lt;');
}

function languageOf(nodes: Element[]): string | undefined {
  const names = nodes.flatMap((node) => [
    LANGUAGE_CLASS.exec(attribute(node, 'className'))?.[1] ?? '',
    ...LANGUAGE_ATTRIBUTES.map((name) => attribute(node, name)),
  ]);
  const name = names.find((candidate) => /^[\w#+-]+$/.test(candidate))?.toLowerCase();
  return name && !NO_LANGUAGE.has(name) ? (LANGUAGES.get(name) ?? name) : undefined;
}

function fenceOptions(pre: Element): string {
  const classes = attribute(pre, 'className');
  const title = (attribute(pre, 'title') || attribute(pre, 'dataEnlighterTitle')).replace(/["`\\\s]+/g, ' ').trim();
  const marked =
    /(?:highlight\s*:\s*\[?|mark:)([\d, -]+)/.exec(classes)?.[1] ??
    (attribute(pre, 'highlight') || attribute(pre, 'dataEnlighterHighlight') || attribute(pre, 'dataLine'));
  const lines = marked.match(/\d+(?:-\d+)?/g);
  return [title && `title="${title}"`, lines && `{${lines.join(',')}}`].filter(Boolean).join(' ');
}

/** The text of code, in which `<br>` is a line end. */
export function codeText(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value.replaceAll('\u00a0', ' ') : '';
  if (node.tagName === 'br') return '\n';
  return node.children.map(codeText).join('') + (node.tagName === 'div' || node.tagName === 'p' ? '\n' : '');
}

export function codeBlock(pre: Element): Code {
  const meta = fenceOptions(pre);
  const language = languageOf([pre, ...descendants(pre).filter((node) => node.tagName === 'code')]);
  const value = codeText(pre)
    .replace(/^(?:[ \t]*\n)+/, '')
    .trimEnd();
  return { type: 'code', lang: language ?? (meta ? 'text' : undefined), meta: meta || undefined, value };
}
