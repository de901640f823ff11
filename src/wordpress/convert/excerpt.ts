import { FORM_SHORTCODE, namesRecipient } from '../plugins/forms.ts';
import { BUILDER_TAG, isSwitchedOff } from './builders.ts';
import { OPENING_TAG, readShortcode } from './read-shortcode.ts';

const TAG = new RegExp(`${OPENING_TAG.source}|\\[/(?<closes>[\\w-]+)\\]`, 'g');

/** An excerpt is often a copy of the text's start, with its forms, its page builder's tags and what they hid. */
export function withoutHiddenParts(excerpt: string): string {
  let shown = '';
  let from = 0;
  for (const match of excerpt.matchAll(TAG)) {
    const { name, closes = '' } = match.groups ?? {};
    const code = name ? readShortcode(excerpt, match, false) : undefined;
    const isMarkup = [FORM_SHORTCODE, BUILDER_TAG, /^contact-field$/].some((kind) => kind.test(code?.name ?? closes));
    if (match.index < from || !(isMarkup || (code && namesRecipient(code)))) continue;
    shown += `${excerpt.slice(from, match.index)} `;
    from = match.index + match[0].length;
    // The copy may end before the closing tag.
    if (code && isSwitchedOff(code)) from = code.content === undefined ? excerpt.length : code.end;
  }
  return shown + excerpt.slice(from);
}
