import type { Theme } from './theme.ts';

/** Whether a layout reads this key of `_site.yaml` or of front matter, which makes the key the owner's own. */
export function readsKey(theme: Theme, holder: 'site' | 'page', key: string): boolean {
  const pattern = new RegExp(`\\b${holder}(?:\\.data)?(?:\\.|\\[["'])${key}\\b`);
  return [...theme].some(([name, { text }]) => name.endsWith('.liquid') && pattern.test(text));
}
