import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { annotate } from '../../src/entry/action/annotations.ts';
import { log } from '../../src/entry/action/log.ts';
import { renderSummary } from '../../src/entry/action/summary.ts';
import { workflowCommands } from '../support/runner.ts';

function printed(action) {
  const write = vi.spyOn(process.stdout, 'write').mockImplementation(() => true);
  try {
    action();
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    write.mockRestore();
  }
}

const pieces = ['::', ':', 'error', 'add-mask', '##[', '#', ']', '\n', '\r', ' ', '\t', '\u00a0', '\u2028', '%0A', ','];
const awkwardText = fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((parts) => parts.join(''));

describe('the log', () => {
  it('never turns text into a workflow command', () => {
    const holds = (text) => workflowCommands(printed(() => log(text))).length === 0;
    fc.assert(fc.property(awkwardText, holds), {
      seed: 1,
      numRuns: 1000,
      examples: [['a\n  ::error::b'], ['a ##[error]b']],
    });
  });

  it('makes one annotation of one problem, whatever its file and text', () => {
    const holds = (file, message) => {
      const commands = workflowCommands(printed(() => annotate([{ severity: 'warning', file, message }])));
      expect(commands.map(({ name }) => name)).toEqual(['warning']);
    };
    fc.assert(fc.property(awkwardText, awkwardText, holds), { seed: 2, numRuns: 300 });
  });

  it("names the file from the repository's root, and adds the cure", () => {
    const problem = { severity: 'error', file: 'content/a.md', line: 4, message: 'Wrong.', hint: 'Mend it.' };
    expect(workflowCommands(printed(() => annotate([problem], 'site')))).toEqual([
      { name: 'error', file: 'site/content/a.md', line: '4', message: 'site/content/a.md:4  Wrong.\nMend it.' },
    ]);
  });

  it('annotates every kind before the rest of one, and counts what it leaves out', () => {
    const problems = Array.from({ length: 25 }, (_, at) => ({
      severity: 'warning',
      file: `${at}.md`,
      message: 'Odd.',
    }));
    const text = printed(() => annotate([...problems, { severity: 'warning', message: 'It has no alt text.' }]));
    const annotations = workflowCommands(text);
    expect([annotations.length, annotations.at(-1).message]).toEqual([10, 'It has no alt text.']);
    expect(text).toContain('warning: 9.md  Odd.\nAnd 15 more of this kind, 25 in all.');
    expect(text).toContain('26 warnings. Not shown: 15. To see them all, run the job again with debug logging.');
  });
});

describe('the job summary', () => {
  const summaryOf = (items) =>
    renderSummary({
      problems: items.map((text) => ({ severity: 'warning', file: text, message: text, hint: text })),
      deploy: {
        changed: true,
        release: 'R',
        bytesSent: 1500,
        changedPages: items,
        changedRedirects: items,
        lostUrls: items,
      },
      timings: { Uploading: 1234 },
    });

  it('shows what changed, what was lost, the bytes sent and the stage times', () => {
    const text = summaryOf(['/a/']);
    for (const part of [
      'Release R is live',
      'Changed pages (1)',
      'Changed redirects (1)',
      'Lost URLs (1)',
      '1.5 kB',
      '1.23 s',
    ]) {
      expect(text).toContain(part);
    }
  });

  it('keeps text from becoming markup', () => {
    expect(summaryOf(['</td><img src=x>\n\n# Heading'])).not.toMatch(/<img|\n\n/);
  });

  it("stays within GitHub's 1 MiB, and says how much it left out", () => {
    const text = summaryOf(Array(5000).fill('<\x1b'.repeat(2000)));
    expect(Buffer.byteLength(text)).toBeLessThan(1024 * 1024);
    expect(text).toMatch(/And 49\d\d more\./);
  });
});
