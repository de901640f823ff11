// Post types in which plugins keep what people sent or bought, and what happened. WordPress calls them "published".
import type { Summary } from '../blog/summary.ts';
import type { Item } from '../export/item.ts';

const KNOWN = new RegExp(
  `^(?:feedback|flamingo_|wpcf7|wpforms|nf_sub|frm_|forminator_|fusion_form|metform-|shop_(?:order|subscription|coupon|webhook)|
  (?:edd|give)_(?:payment|log|discount|license)|wc_(?:user_membership|booking)|wp_log|scheduled-action|user_request|
  jp_pay_order|llms_(?:order|transaction)|lp_order|tribe_\\w+_(?:attendees|orders)|tec_tc_(?:order|attendee)|postman_sent_mail|
  elementor_cf_db|pf_contact|seopress_404)`.replace(/\s/g, ''),
);
const SUSPECT =
  /(?:^|[_-])(?:order|payment|transaction|invoice|booking|submission|entry|entries|lead|message|inbound|[ei]nquiry|subscriber|attendee|log|customer|donation|donor|rsvp|reservation|registration|application|applicant|response|feedback)s?(?:$|[_-])/;
const ADDRESS = /[\w.+-]@[\w-]+\.[a-z]{2}|\b(?:\d{1,3}\.){3}\d{1,3}\b/i;

/** Whether an item of a type with a suspect name holds an e-mail or IP address. */
export function looksLikeRecord({ type, title, content, meta }: Item): boolean {
  return SUSPECT.test(type) && ADDRESS.test([title, content, ...meta.values()].join(' '));
}

/** `private` is never imported. `suspect` is not offered, but its owner may know better: it could be a `travel_log`. */
export function privacyOfTypes(items: Summary[]): (type: string) => 'private' | 'suspect' | undefined {
  const withRecords = new Set(items.filter(({ isRecord }) => isRecord).map(({ type }) => type));
  return (type) => {
    if (KNOWN.test(type) || withRecords.has(type)) return 'private';
    return SUSPECT.test(type) ? 'suspect' : undefined;
  };
}
