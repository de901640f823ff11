import { escapeMarkup } from '../../core/markup.ts';
import type { ConvertContext } from './context.ts';

const DELIMITER = /<!--\s+(\/?)wp:([a-z][\w/-]*)\s+(\{(?:(?!-->).)*\}\s+)?(\/?)-->/gs;
const MAX_NESTING = 8;
/** Empty blocks that lose nothing by being left out. */
const SILENT = new Set(['footnotes', 'paragraph', 'freeform', 'html', 'image', 'spacer', 'more', 'nextpage']);

type Attributes = Record<string, unknown>;

export function hasBlocks(content: string): boolean {
  return content.includes('<!-- wp:');
}

function parseAttributes(json = '{}'): Attributes {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}

/** Code blocks keep their language, and some plugins the code itself, in the delimiter. */
function withCodeAttributes(html: string, attributes: Attributes): string {
  const language = attributes.language ?? attributes.lang ?? attributes.mode;
  if (typeof language !== 'string' || !html.includes('<pre')) return html;
  const pre = `<pre data-language="${escapeMarkup(language)}"`;
  const { code, codeHTML } = attributes;
  if (typeof code === 'string' && codeHTML) return `${pre}><code>${escapeMarkup(code)}</code></pre>`;
  return html.replace('<pre', () => pre);
}

/** A block with no HTML of its own: WordPress made that anew for every request. */
function dynamicBlock(name: string, attributes: Attributes, context: ConvertContext, within: number[]): string {
  if (name === 'block') {
    const id = Number(attributes.ref);
    const html = within.includes(id) || within.length > MAX_NESTING ? undefined : context.reusableBlock(id);
    if (html !== undefined) return expandBlocks(html, context, [...within, id]);
    context.warn(`The reusable block ${id} is not public or not in the export, and was left out.`, 'Add its text.');
    return '';
  }
  if (typeof attributes.url === 'string' && /^https?:/.test(attributes.url))
    return `<p>${escapeMarkup(attributes.url)}</p>`;
  if (!SILENT.has(name)) {
    context.warn(`The block "${name}" has no text in the export, and was left out.`, 'Write what it showed.');
  }
  return '';
}

/** The block editor's content as plain HTML, with reusable blocks put in. */
export function expandBlocks(content: string, context: ConvertContext, within: number[] = []): string {
  let html = '';
  let from = 0;
  let opened: Attributes = {};
  for (const match of content.matchAll(DELIMITER)) {
    const [delimiter, closes, name = '', json, isEmpty] = match;
    html += withCodeAttributes(content.slice(from, match.index), opened);
    from = match.index + delimiter.length;
    const attributes = parseAttributes(json);
    opened = closes || isEmpty ? {} : attributes;
    if (isEmpty) html += dynamicBlock(name, attributes, context, within);
  }
  return html + content.slice(from);
}
