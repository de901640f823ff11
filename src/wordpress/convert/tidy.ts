import type { Element, ElementContent, Properties } from 'hast';
import {
  attribute,
  BLOCK_TAGS,
  classesOf,
  descendants,
  element,
  isBlank,
  isBlock,
  replaceElements,
  tagSet,
  VERBATIM_TAGS,
} from './tree.ts';

/** These meant something only to WordPress's own style sheets and scripts. */
const EDITOR_CLASS =
  /^(?:(?:wp|is|has|size|attachment|columns|blocks|items|are|gallery|tiled|mce|Apple|jetpack)-|Mso|alignnone$|alignwide$|alignfull$|[ps]\d$|wide$|full$)/;
const EDITOR_ID = /^(?:attachment_\d|caption-attachment|block-[\da-f]{8}|docs-internal|more-\d|wp-block-)/;
const EDITOR_COMMENT = /^\s*(?:\/?wp:|noteaser|\[(?:end)?if|(?:Start|End)Fragment)/;
const GALLERY_CLASS = /^(?:wp-block-gallery|wp-block-jetpack-(?:tiled-gallery|slideshow)|gallery|tiled-gallery)$/;
/** Controls that need WordPress's scripts, or repeat what stands beside them. */
const CLUTTER_CLASS = /^wp-block-(?:file__button|file__embed|spacer|cover__background)$/;
/** Styles that carry meaning. Fonts, sizes and shades of grey would only fight the new theme. */
const MEANINGFUL_STYLE =
  /^(?:text-align:\s*(?:center|right)|text-decoration:\s*(?:underline|line-through)|display:\s*none|direction:\s*rtl|list-style-type:|font-weight:\s*(?:bold|[6-9]00)|font-style:\s*italic|color:(?!\s*(?:black|white|inherit|initial|windowtext|var|#(.)\1\1$|#(..)\2\2$|rgba?\((\d+), ?\3, ?\3)))/i;
const PROSE_TAGS = tagSet('blockquote div figcaption figure font h1 h2 h3 h4 h5 h6 li ol p section span ul');
const INLINE_TAGS =
  tagSet(`a abbr acronym area audio b bdi bdo big br button canvas cite code data del dfn em embed font i img
  input ins kbd label map mark math meter noscript object optgroup option output param picture progress q rp rt ruby s samp
  select small source span strike strong sub sup svg time track tt u var video wbr`);

function styleOf(node: Element): string {
  const alignment =
    /has-text-align-(\w+)/.exec(attribute(node, 'className'))?.[1] ??
    (node.tagName === 'div' || node.tagName === 'p' ? attribute(node, 'align') : '');
  const written = attribute(node, 'style').split(';');
  const rules = [...written, `text-align: ${alignment}`].map((rule) => rule.trim());
  const isKept = (rule: string, index: number): boolean =>
    MEANINGFUL_STYLE.test(rule) || (rule !== '' && index < written.length && !PROSE_TAGS.has(node.tagName));
  return rules.filter(isKept).join('; ');
}

function tidyProperties(node: Element): Properties {
  const { className, style, id, dir, ...others } = node.properties;
  const classes = classesOf(node).filter((name) => !EDITOR_CLASS.test(name));
  const properties = {
    id: EDITOR_ID.test(String(id)) ? undefined : id,
    className: classes.length > 0 ? classes : undefined,
    style: styleOf(node) || undefined,
    dir: dir === 'rtl' ? dir : undefined,
    ...(PROSE_TAGS.has(node.tagName) ? pick(others, KEPT_IN_PROSE) : others),
  };
  return Object.fromEntries(
    Object.entries(properties).filter(([name, value]) => (value !== undefined && value !== '') || name === 'alt'),
  );
}

const KEPT_IN_PROSE = ['lang', 'title', 'hidden', 'start', 'type', 'reversed', 'value', 'color'];

function pick(properties: Properties, names: string[]): Properties {
  return Object.fromEntries(names.map((name) => [name, properties[name]]));
}

/** Whatever its markup was, a gallery becomes one `div` around its pictures, and then its own caption. */
function flatGallery(gallery: Element): ElementContent[] {
  const pictures = (node: ElementContent): ElementContent[] => {
    if (node.type !== 'element') return isBlank(node) ? [] : [node];
    if (/^(?:ul|li|div)$/.test(node.tagName)) return node.children.flatMap(pictures);
    return [/^(?:img|a)$/.test(node.tagName) ? element('p', [node]) : node];
  };
  const isCaption = (node: ElementContent): node is Element => node.type === 'element' && node.tagName === 'figcaption';
  const items = gallery.children.flatMap(pictures);
  const shown = items.filter((node) => !isCaption(node));
  const grid = shown.length > 0 ? [element('div', shown, { className: ['gallery'] })] : [];
  return items.some(isCaption) ? [element('figure', [...grid, ...items.filter(isCaption)])] : grid;
}

/** Markdown has no link or emphasis around whole blocks, so it goes around the text of each. */
function pushedInside(inline: Element): ElementContent[] {
  const result: ElementContent[] = [];
  let run: Element | undefined;
  for (const child of inline.children) {
    if (!isBlock(child)) {
      if (!run) result.push(...(isBlank(child) ? [child] : []));
      if (!run && isBlank(child)) continue;
      if (!run) {
        run = { ...inline, children: [] };
        result.push(run);
      }
      run.children.push(child);
      continue;
    }
    run = undefined;
    const holdsProse = child.type === 'element' && !VERBATIM_TAGS.has(child.tagName);
    result.push(holdsProse ? { ...child, children: pushedInside({ ...inline, children: child.children }) } : child);
  }
  return result;
}

function tidyElement(node: Element): ElementContent | ElementContent[] {
  const classes = classesOf(node);
  node.children = node.children.filter((child) => child.type !== 'comment' || !EDITOR_COMMENT.test(child.value));
  if (classes.some((name) => CLUTTER_CLASS.test(name))) return [];
  if (BLOCK_TAGS.has(node.tagName) && classes.some((name) => GALLERY_CLASS.test(name))) return flatGallery(node);
  if (classes.includes('wp-caption')) node.tagName = 'figure';
  if (classes.includes('wp-caption-text')) node.tagName = 'figcaption';
  if (node.tagName === 'pre' || node.tagName === 'code') return node;
  node.properties = tidyProperties(node);
  if (BLOCK_TAGS.has(node.tagName) || VERBATIM_TAGS.has(node.tagName) || node.tagName.includes('-')) return node;
  const isEmptyWrapper = /^(?:span|font)$/.test(node.tagName) && Object.keys(node.properties).length === 0;
  if (isEmptyWrapper || !INLINE_TAGS.has(node.tagName)) return node.children;
  return node.children.some((child) => child.type === 'element' && isBlock(child)) ? pushedInside(node) : node;
}

/** Takes out what editors and word processors left in the HTML, and keeps what the writer meant. */
export function tidy(body: Element): void {
  const foreign = new Set(
    descendants(body).flatMap((node) => (/^(?:svg|math)$/.test(node.tagName) ? descendants(node) : [])),
  );
  replaceElements(body, (node) => (foreign.has(node) ? node : tidyElement(node)));
  body.children = body.children.filter((child) => child.type !== 'comment' || !EDITOR_COMMENT.test(child.value));
}
