// Page builders keep a whole page as shortcodes. Most only lay it out; the others hold their text in attributes.
import { escapeMarkup } from '../../core/markup.ts';
import { decodePath } from '../../core/urls.ts';
import type { ConvertContext } from './context.ts';
import { type Handler, quoted, type Shortcode } from './read-shortcode.ts';

const BUILDERS = new Map([
  ['vc', 'WPBakery'],
  ['et_pb', 'Divi'],
  ['fusion', 'Avada'],
]);
export const BUILDER_TAG = /^(vc|et_pb|fusion)_(.+)/;

/** Before version 5, Avada's tags had no prefix. */
const OLD_AVADA_NAMES =
  `fullwidth (?:one|two|three|four|five)_(?:full|half|third|fourth|fifth|sixth) accordian alert blog
  button checklist clients? content_box(?:es)? counters?_(?:box|circle) dropcap flexslider flip_box(?:es)? fontawesome
  fusionslider highlight imageframe images? li_item map menu_anchor modal one_page_text_link person popover postslider
  pricing_(?:table|row|column|price|footer) progress recent_(?:posts|works) (?:section_)?separator sharing slider?
  social_links tabs? tagline_box testimonials? title toggle tooltip`.split(/\s+/);
const OLD_AVADA_TAG = new RegExp(`(?<=\\[/?)(${OLD_AVADA_NAMES.join('|')})(?=(\\s+\\w+=)|[\\s\\]])`, 'g');
const SURELY_AVADA = /\[\/(?:fusion_text|fullwidth|imageframe|content_boxes|tagline_box|li_item|accordian)\]/;

const HEADINGS = ['title', 'heading', 'h2', 'name', 'primary_title', 'title_front'];
const SUBTITLES = `subhead subtitle h4 number value sum price description position address text_front title_back
  hover_title call_text`.split(/\s+/);
const CREDITS = ['caption', 'author', 'job_title', 'company_name', 'company'];
const PICTURES = 'src image image_url custom_src picture portrait_url header_image_url logo_image_url'.split(' ');
const PICTURE_IDS = ['image', 'image_id', 'images', 'image_ids', 'gallery_ids'];
const TARGETS = ['link', 'url', 'href', 'button_url', 'button_link', 'btn_link', 'img_link', 'link_url'];
const BUTTON_TEXTS = ['button_text', 'btn_title', 'linktext', 'button'];
/** Modules that showed what WordPress looked up at each visit. */
const DYNAMIC =
  /(?:^|_)(?:blog|posts?|grid|portfolio|shop|products?|sidebar|widget|wp|search|login|signup|menu|comments|map|gmaps|chart)(?:_|$)/;

/** A module's values by the names that builders give them: the first that is set. */
type Values = (...names: string[]) => string;

function valuesOf({ name, attributes }: Shortcode): Values {
  const decoded = (value: string): string =>
    name.startsWith('et_pb_')
      ? value.replace(/@ET-DC@.*?@/g, '').replace(/%(22|91|92|93)/g, (_, code) => `&#${code === '22' ? 34 : code};`)
      : value.replaceAll('`{`', '&#91;').replaceAll('`}`', '&#93;').replaceAll('``', '"');
  return (...names) => names.map((one) => decoded(attributes.get(one) ?? '').trim()).find(Boolean) ?? '';
}

/** WPBakery writes a link as `url:https%3A%2F%2F…|title:…`. */
function targetOf(value: Values): string {
  const written = value(...TARGETS);
  const address = /^url:|\|/.test(written) ? decodePath(/(?:^|\|)url:([^|]*)/.exec(written)?.[1] ?? '') : written;
  return address === '#' ? '' : address;
}

const linked = (html: string, href: string): string => (html && href ? `<a${quoted('href', href)}>${html}</a>` : html);
const paragraph = (html: string): string => html && `<p>${html}</p>`;

/** Builders began to encode some texts, and still show those that are not. */
function fromBase64(text: string): string {
  const decoded = Buffer.from(text, 'base64').toString();
  const isEncoded = Buffer.from(decoded).toString('base64') === text.trim() && !/[^\P{Cc}\s]/u.test(decoded);
  return isEncoded ? decoded : text;
}

function pictures(value: Values, context: ConvertContext, written = value(...PICTURES)): string {
  const image = (src: string, alt: string): string =>
    linked(`<img${quoted('src', src)}${quoted('alt', value('alt', 'image_alt') || alt)}>`, targetOf(value));
  if (/\/.*\.\w{3,4}(?:\?|$)/.test(written)) return paragraph(image(written, ''));
  const ids = (value(...PICTURE_IDS).match(/(?<=^|,)\d+/g) ?? []).map(Number);
  const found = ids.length > 0 ? context.attachments({ ids, exclude: [] }) : [];
  if (found.length < ids.length) context.warn('A picture that a page builder showed is not in the export.', 'Add it.');
  const html = found.map(({ url, alt }) => paragraph(image(url, alt))).join('');
  return found.length > 1 ? `<div class="gallery">${html}</div>` : html;
}

function heading(html: string, value: Values, usual: number): string {
  const stated = /(?:^|tag:)h?([1-6])(?:\||$)/.exec(value('font_container', 'title_level', 'header_level', 'size'));
  // The page's own title is its only first-level heading.
  const tag = `h${Math.max(2, Number(stated?.[1] ?? usual))}`;
  if (/^<h[1-6]/.test(html)) return html;
  if (/tag:(?:p|div)/.test(value('font_container'))) return paragraph(html);
  return html && `<${tag}>${html.replace(/<\/?p\b[^>]*>/g, '')}</${tag}>`;
}

function video(module: string, value: Values): string {
  const [id, address] = [value('id'), value('link', 'src', 'video', 'audio')];
  if (module === 'youtube' && !id.includes('/')) return paragraph(`https://www.youtube.com/watch?v=${id}`);
  if (module === 'vimeo' && !id.includes('/')) return paragraph(`https://vimeo.com/${id}`);
  const tag = module === 'audio' ? 'audio' : 'video';
  const isFile = /\.(?:mp[34]|m4[av]|webm|og[gv]|wav)$/i.test(address);
  return paragraph(isFile ? `<${tag} controls${quoted('src', address)}></${tag}>` : address || id);
}

/** Any module: its heading, picture, text and buttons, in the order in which builders show them. */
function parts(value: Values, inner: string, context: ConvertContext): string {
  const [target, button] = [targetOf(value), value(...BUTTON_TEXTS)];
  const title = value(...HEADINGS);
  const numbered = ['one', 'two'].map((n) => linked(value(`button_${n}_text`), value(`button_${n}_url`)));
  const shown = pictures(value, context);
  // Where nothing else can carry the module's link.
  const bare = title || button || shown ? '' : target;
  const isPhrase = !/<(?:a|p|div|h\d)\b|\n/.test(inner.trim());
  return [
    heading(button ? title : linked(title, target), value, 3),
    shown,
    ...SUBTITLES.map((name) => paragraph(value(name))),
    bare && isPhrase ? linked(inner.trim() || bare, bare) : inner + paragraph(linked(bare, bare)),
    paragraph(CREDITS.flatMap((name) => value(name) || []).join(', ')),
    ...[linked(button, target), ...numbered].map(paragraph),
  ].join('\n\n');
}

/** For a module that uses a name in another sense than most: `sources` says where each of these values is read. */
function withNames(value: Values, sources: Record<string, string>): Values {
  return (...names) => value(...names.map((name) => sources[name] ?? name));
}

/** The modules that `parts` would get wrong. */
const MODULES: [RegExp, (value: Values, inner: string, context: ConvertContext, module: string) => string][] = [
  [
    /^(?:vc|et_pb|fusion|fusion_builder)_(?:section|container|row|column|fullwidth)(?:_inner)?$/,
    (_value, inner) => inner,
  ],
  [
    /^(?:vc_custom_heading|fusion_title|et_pb_heading)$/,
    (value, inner) => heading(linked(value('text', 'title') || inner.trim(), targetOf(value)), value, 2),
  ],
  [
    /^vc_cta_button2?$/,
    (value, inner, context) => parts(withNames(value, { title: 'h2', button_text: 'title' }), inner, context),
  ],
  [
    /^fusion_person$/,
    (value, inner, context) => parts(withNames(value, { title: 'name', position: 'title' }), inner, context),
  ],
  [
    /^fusion_image_before_after$/,
    (value, _inner, context) =>
      ['before_image', 'after_image'].map((name) => pictures(value, context, value(name))).join(''),
  ],
  [
    /_(?:btn|button2?|follow_network|text_link)$/,
    (value, inner) => paragraph(linked(inner.trim() || value('button_text', 'title'), targetOf(value))),
  ],
  [
    /^fusion_(?:imageframe|slide)$/,
    (value, inner, context) =>
      inner.includes('<img') ? paragraph(linked(inner, targetOf(value))) : pictures(value, context, inner.trim()),
  ],
  [
    /^fusion_tagline_box$/,
    (value, inner, context) => {
      const decoded: Values = (...names) =>
        names[0] === 'title' || names[0] === 'description' ? fromBase64(value(...names)) : value(...names);
      return parts(decoded, inner, context);
    },
  ],
  [
    /_(?:video|video_slider_item|audio|youtube|vimeo)$/,
    (value, _inner, _context, module) => heading(value('title'), value, 3) + video(module, value),
  ],
];

/** Switched off in the builder, so that no visitor saw it. */
export function isSwitchedOff(code: Shortcode): boolean {
  const value = valuesOf(code);
  return (
    /^(?:yes|on)$/.test(value('disable_element', 'disabled')) ||
    value('disabled_on') === 'on|on|on' ||
    value('status') === 'draft'
  );
}

export const builderModule: Handler = (code, context, expand) => {
  const [, prefix = '', module = ''] = BUILDER_TAG.exec(code.name) ?? [];
  const { content = '' } = code;
  const value = valuesOf(code);
  context.warn(
    `${BUILDERS.get(prefix)}'s layout was removed. Its headings, text, links and pictures now follow one another.`,
    'Look over these pages. What it filled in at each visit, such as a list of posts or a map, is gone.',
  );
  if (isSwitchedOff(code) || module === 'raw_js' || (DYNAMIC.test(module) && !content.trim())) return '';
  if (code.name === 'vc_raw_html') return `\n\n${expand(decodePath(fromBase64(content)))}\n\n`;
  if (code.name === 'fusion_code') return `\n\n${expand(fromBase64(content))}\n\n`;
  if (code.name === 'fusion_syntax_highlighter')
    return `<pre${quoted('data-language', value('language'))}><code>${escapeMarkup(fromBase64(content))}</code></pre>`;
  const inner = expand(content.replaceAll('<!-- [et_pb_line_break_holder] -->', '\n'));
  if (/^(?:dropcap|highlight|tooltip|popover|fontawesome)$/.test(module)) return inner;
  const special = MODULES.find(([name]) => name.test(code.name))?.[1];
  return `\n\n${special?.(value, inner, context, module) ?? parts(value, inner, context)}\n\n`;
};

/** Gives the tags of an old Avada page today's names. */
export function withAvadaPrefixes(html: string): string {
  if (!SURELY_AVADA.test(html)) return html;
  // Without a setting or a closing tag, `[image of a cat]` is prose.
  return html.replace(OLD_AVADA_TAG, (name, _name, setting) =>
    setting || name === 'separator' || html.includes(`[/${name}]`) ? `fusion_${name}` : name,
  );
}
