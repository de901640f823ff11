// How form plugins are named in a post. Their shortcodes and blocks can hold the address to which messages went.

const SHORTCODES =
  'contact-form|contact-form-7|contact_form|wpforms|gravityforms?|ninja_forms?|formidable|fluentform|forminator_form|et_pb_contact_form|fusion_form';

export const FORM_SHORTCODE = new RegExp(`^(?:${SHORTCODES})$`);
export const FORM_BLOCK =
  /^(?:jetpack\/contact-form|contact-form-7\/contact-form-selector|wpforms\/form-selector|gravityforms\/form|ninja-forms\/form|coblocks\/form)$/;

const OPENING = new RegExp(`(?<!\\[)\\[(?:${SHORTCODES})[\\s\\]]`, 'i');

/** Whether a shortcode, of whatever plugin, says where a form's messages went. */
export function namesRecipient({ name, attributes }: { name: string; attributes: Map<string, string> }): boolean {
  const isForm = FORM_SHORTCODE.test(name) || /forms?(?![a-z])|contact/.test(name);
  return [...attributes].some(
    ([key, value]) => /\w@\w/.test(value) && (isForm || /recipient|(?:send|mail)[-_]?to$/.test(key)),
  );
}

export function hasForm(content: string): boolean {
  return OPENING.test(content) || (content.match(/(?<=<!--\s+wp:)\S+/g) ?? []).some((name) => FORM_BLOCK.test(name));
}
