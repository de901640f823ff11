import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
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

describe.each(['en', 'pl', 'de', 'fr'])('%s', (code) => {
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
