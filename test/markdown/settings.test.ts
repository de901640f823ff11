import { describe, expect, it } from 'vitest';
import { markdownSettingsSchema } from '../../src/content/markdown-settings.ts';
import { mergeSettings } from '../../src/render/markdown/settings.ts';

const merged = (site, entry) => mergeSettings(markdownSettingsSchema.parse(site), markdownSettingsSchema.parse(entry));
const themes = { light: 'min-light', dark: 'nord' };

describe('the settings', () => {
  it.each([
    [{ html_input: 'strip' }, { html: 'strip' }],
    [{ highlight: { theme: themes } }, { highlight: { themes } }],
    [{ highlight: { themes: 'nord' } }, { highlight: { themes: { light: 'nord' } } }],
    [{ highlight: { with_gutter: true, with_wrapper: true } }, { highlight: { lineNumbers: true, wrapper: true } }],
  ])('take %j, as league/commonmark or Phiki spells it, from the site and from an entry', (written, meant) => {
    expect(merged(written, {})).toMatchObject(meant);
    expect(merged({ html: 'escape', highlight: { theme: 'dracula', wrapper: false } }, written)).toMatchObject(meant);
  });
});
