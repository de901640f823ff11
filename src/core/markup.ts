// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML cannot hold.
const FORBIDDEN = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function withoutForbiddenCharacters(text: string): string {
  return text.replace(FORBIDDEN, '');
}

const entityOf = (mark: string): string => ENTITIES[mark] ?? mark;

/** Text for HTML or XML, between tags or in a double-quoted attribute. */
export function escapeMarkup(text: string): string {
  return withoutForbiddenCharacters(text).replace(/[&<>"]/g, entityOf);
}

/** Only for text between HTML tags. It leaves quotes alone, of which highlighted code has many. */
export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, entityOf);
}
