import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { wantsColour } from '../../src/entry/cli/colour.ts';
import { formatProblems } from '../../src/entry/cli/problem-report.ts';
import { tempFolder } from '../support/folders.ts';

const TEXT = '---\ntitle: First\nslug: blog/first\ndate: 03/04/2026\n---\n';
const PROBLEM = { severity: 'error', file: 'en.md', line: 4, message: '`date` is unclear.', hint: 'Write 2026-04-03.' };
const REPORT = 'en.md:4  `date` is unclear.\n  3 | slug: blog/first\n> 4 | date: 03/04/2026\n  Write 2026-04-03.\n';

const report = (files, problems, colour = false) => formatProblems(problems, { site: tempFolder(files), colour });

describe('problems at a terminal', () => {
  it.each([
    ['LF', TEXT],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ])('shows the place, the lines and the cure for a file in %s', async (_form, content) => {
    expect(await report({ 'en.md': content }, [PROBLEM])).toBe(REPORT);
  });

  it('highlights the same text in colour', async () => {
    const coloured = await report({ 'en.md': TEXT }, [PROBLEM], true);
    expect(stripVTControlCharacters(coloured)).toBe(REPORT);
    expect(coloured).not.toContain('slug: blog/first');
  });

  it('spells out control characters in names, messages and lines', async () => {
    const odd = 'a\x1b[2J\x07\u202e';
    const text = await report({ [odd]: odd }, [{ severity: 'warning', file: odd, line: 1, message: odd, hint: odd }]);
    expect(text.split('a\\u001b[2J\\u0007\\u202e')).toEqual(['', ':1  warning: ', '\n> 1 | ', '\n  ', '\n']);
  });

  it('cuts a very long line short', async () => {
    expect((await report({ 'en.md': 'x'.repeat(50_000) }, [{ ...PROBLEM, line: 1 }])).length).toBeLessThan(300);
  });

  it('shows no line of a file that is missing or outside the site', async () => {
    const site = tempFolder();
    symlinkSync(join(tempFolder({ 'en.md': TEXT }), 'en.md'), join(site, 'en.md'));
    expect(await formatProblems([PROBLEM, { ...PROBLEM, file: 'gone.md' }], { site, colour: false })).not.toContain(
      '|',
    );
  });

  const warnings = (length, messageOf) =>
    Array.from({ length }, (_, at) => ({ ...PROBLEM, severity: 'warning', message: messageOf(at), hint: 'Look.' }));

  it('groups many problems by kind, after the errors, with a count and the first few places', async () => {
    const text = await report({ 'en.md': TEXT }, [...warnings(100, (at) => `"${at}.png" is odd.`), PROBLEM]);
    expect(text.startsWith(REPORT)).toBe(true);
    expect([/is odd/g, /^> 4/gm, /Look\./g].map((pattern) => text.match(pattern).length)).toEqual([5, 2, 1]);
    expect(text.split('\n').slice(-4)).toEqual([
      'And 95 more of this kind, 100 in all.',
      '',
      '1 error, 100 warnings. Not shown: 95. To see them all, add --verbose.',
      '',
    ]);
  });

  it('stays short however many kinds there are, unless it is asked for all', async () => {
    const many = warnings(300, (at) => `Odd${'!'.repeat(at % 100)}`);
    const text = await report({ 'en.md': TEXT }, many);
    expect(text.split('\n').length).toBeLessThan(130);
    expect(text).toContain('Not shown: 280, among them 80 other kinds.');
    expect((await formatProblems(many, { colour: false, verbose: true })).match(/Odd/g)).toHaveLength(300);
  });

  it.each([
    [true, {}, true],
    [true, { NO_COLOR: '1' }, false],
    [true, { NO_COLOR: '' }, true],
    [true, { TERM: 'dumb' }, false],
    [false, {}, false],
    [false, { FORCE_COLOR: '1' }, true],
  ])('at a terminal: %s, with %j, colour: %s', (isTTY, env, expected) => {
    expect(wantsColour({ isTTY }, env)).toBe(expected);
  });
});
