import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { TEXTS } from '../../src/contact/texts.ts';
import { loadTheme } from '../../src/render/theme/load-theme.ts';
import { tempFolder } from '../support/folders.ts';

const { theme } = loadTheme(tempFolder());

/** `[dotted key, text or plural forms]` for each text of a language. */
function textsOf(code) {
  const walk = (value, keys) =>
    typeof value === 'string' || 'other' in value
      ? [[keys.join('.'), value]]
      : Object.entries(value).flatMap(([key, inner]) => walk(inner, [...keys, key]));
  return walk(parse(theme.get(`translations/${code}.yaml`).text), []);
}

describe.each(['en', 'pl', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'ja', 'zh', 'ko'])('%s', (code) => {
  it('is offered to visitors, and spoken by the contact service', () => {
    expect(textsOf('en').map(([key]) => key)).toContain(`language.offer.${code}`);
    const placeholders = (texts) => Object.entries(texts).map(([key, text]) => [key, text.match(/\{\w+\}/g)]);
    expect(placeholders(TEXTS[code])).toEqual(placeholders(TEXTS.en));
  });

  it('has every key of English, with the same placeholders', () => {
    const outline = (texts) =>
      texts
        .filter(([key]) => !key.startsWith('language.offer.'))
        .map(([key, value]) => [key, (value.other ?? value).match(/\{\w+\}/g)?.sort()]);
    expect(outline(textsOf(code))).toEqual(outline(textsOf('en')));
  });

  it('has each plural form that the language needs', () => {
    const needed = new Intl.PluralRules(code).resolvedOptions().pluralCategories.sort();
    const plurals = textsOf(code).filter(([, value]) => typeof value !== 'string');
    expect(plurals).not.toEqual([]);
    for (const [, forms] of plurals) expect(Object.keys(forms).sort()).toEqual(needed);
  });
});

it('has English for every key that a template names', () => {
  const known = new Set(textsOf('en').map(([key]) => key));
  const used = [...theme.values()].flatMap(({ text }) =>
    [...text.matchAll(/'([\w.]+)' \| t\b/g)].map(([, key]) => key),
  );
  expect(used).toContain('contact.send');
  expect(used.filter((key) => !known.has(key))).toEqual([]);
});
