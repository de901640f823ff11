import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toEntryDate } from '../../src/content/dates.ts';
import { parseDate } from '../../src/content/parse-date.ts';

const parse = (text, timezone = 'Europe/Warsaw', languages = ['en']) =>
  parseDate(text, 'date', {}, { timezone, languages });

test.each([
  ...[
    '2026-04-23',
    '2026-4-23',
    '2026/04/23',
    '2026.04.23',
    '20260423',
    '2026–04–23',
    '2026年4月23日',
    '2026. 04. 23.',
  ],
  ...['23/04/2026', '04/23/2026', '23.04.2026', '23-4-2026', '23. 4. 2026', '23-Apr-2026', '2026-Apr-23'],
  ...['April 23, 2026', 'Apr. 23 2026', '23 April 2026', '23rd of April 2026', 'Thursday, April 23rd, 2026'],
  ...['23 kwietnia 2026 r.', '23. April 2026', '23 avril 2026', '23 de abril de 2026', 'czwartek, 23 kwietnia 2026'],
])('reads %s as midnight in the time zone', (text) => {
  expect(parse(text).value?.iso).toBe('2026-04-23T00:00:00+02:00');
});

test.each([
  ...[
    '2026-04-23 18:30',
    '2026-04-23T18:30:00',
    '2026-04-23t16:30:00z',
    '2026-04-23T16:30:00.000Z',
    '20260423T163000Z',
  ],
  ...['2026-04-23 11:30:00 -0500', '2026-04-23T22:00+05:30', '2026-04-23 18:30:00 +2', '2026-04-23 16:30 UTC'],
  ...['Thu, 23 Apr 2026 16:30:00 GMT', 'Thu Apr 23 2026 18:30:00 GMT+0200 (Central European Summer Time)'],
  ...['Thu Apr 23 18:30:00 CEST 2026', '2026-04-23 18:30:00 +0200 CEST', 'April 23, 2026 at 6:30 PM', '1776961800'],
  '4/23/2026 6:30:00\u202fp.m.',
])('reads the time in %s', (text) => {
  expect(parse(text).value?.iso).toBe('2026-04-23T18:30:00+02:00');
});

test('reads a day and month that cannot be mistaken', () => {
  expect(parse('04/04/2026').value.day).toBe('2026-04-04');
  expect(parse('03.04.2026').value.day).toBe('2026-04-03');
  expect(parse('3 апреля 2026', 'UTC', ['ru']).value.day).toBe('2026-04-03');
  expect(parse('3 mar 2026').value.day).toBe('2026-03-03');
  expect(parse('2026-04-03 12 am').value.iso).toBe('2026-04-03T00:00:00+02:00');
});

test.each(['03-04-2026', '3/4/2026 10:00'])('refuses %s as ambiguous', (text) => {
  expect(parse(text).problems[0].message).toMatch(/could be 3 April or 4 March/);
});

test.each([
  '2026-02-30',
  '2026-13-01',
  '03/04/26',
  '2026-04',
  '2026',
  'soon',
  '2026-04-03 25:00',
  '2026-04-03 10:00 IST',
  '0000-00-00',
  '3 Aprill 2026',
])('refuses %s', (text) =>
  expect(parse(text)).toEqual({
    problems: [expect.objectContaining({ message: expect.stringMatching(/not a date/) })],
  }),
);

test.each([
  ['2026-01-15', 'Europe/Warsaw', '2026-01-15T00:00:00+01:00'],
  ['2026-03-29 01:59', 'Europe/Warsaw', '2026-03-29T01:59:00+01:00'],
  ['2026-03-29 02:30', 'Europe/Warsaw', '2026-03-29T03:30:00+02:00'],
  ['2026-10-25 02:30', 'Europe/Warsaw', '2026-10-25T02:30:00+02:00'],
  ['2026-10-25 03:00', 'Europe/Warsaw', '2026-10-25T03:00:00+01:00'],
  ['2018-11-04', 'America/Sao_Paulo', '2018-11-04T01:00:00-02:00'],
  ['2026-01-01T02:00:00Z', 'America/St_Johns', '2025-12-31T22:30:00-03:30'],
])('places %s in %s', (text, timezone, iso) => {
  expect(parse(text, timezone).value).toEqual({ iso, day: iso.slice(0, 10), time: Date.parse(iso) });
});

test('reads back what it writes, in any zone', () => {
  const zones = fc.constantFrom(
    'UTC',
    'Europe/Warsaw',
    'Australia/Lord_Howe',
    'America/New_York',
    'Pacific/Kiritimati',
  );
  const property = fc.property(fc.integer({ min: 0, max: 2 ** 31 - 1 }), zones, (seconds, zone) => {
    const date = toEntryDate(seconds * 1000, zone);
    expect(Date.parse(date.iso)).toBe(date.time);
    expect(parse(date.iso, zone).value).toEqual(date);
    expect(parse(date.iso.slice(0, 19), zone).value.iso.slice(0, 19)).toBe(date.iso.slice(0, 19));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
