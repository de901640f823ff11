import { FORM_SHORTCODE } from '../plugins/forms.ts';
import { BUILDER_TAG } from './builders.ts';
import { OPENING_TAG } from './read-shortcode.ts';

const TAG = new RegExp(`${OPENING_TAG.source}|\\[/(?<closes>[\\w-]+)\\]`, 'g');

/** An excerpt is often a copy of the text's start, with the tags of its forms and page builders. */
export function withoutHiddenParts(excerpt: string): string {
  return excerpt.replace(TAG, (tag, name: string | undefined, _rest, closes: string) =>
    [FORM_SHORTCODE, BUILDER_TAG, /^contact-field$/].some((kind) => kind.test(name ?? closes)) ? ' ' : tag,
  );
}
