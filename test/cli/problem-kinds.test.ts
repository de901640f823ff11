import { expect, test } from 'vitest';
import { groupByKind } from '../../src/entry/report/problem-kinds.ts';
import { markdown, problemsOfBuild } from '../support/sites.ts';
import { cli } from './run-cli.ts';

// Kinds are told by their messages, so this takes them from a real build: rewording one must not change its rank.
test('the problems of a build fall into kinds, the most harmful first', async () => {
  const text = (name) => `![](files/${name}.png) [a](#${name}) [b](/${name}/) in {.${name}} and`;
  const problems = await problemsOfBuild({
    'content/a.md': markdown({ title: 'A' }, text('one')),
    'content/b.md': markdown({ title: 'B' }, text('two')),
    'content/c.md': markdown({ title: 'C', private: true }),
    'content/d.md': markdown({ title: 'D', private: true }),
    'content/e.md': markdown({ title: 'E', private: true, weight: 1 }),
  });
  expect(groupByKind(problems).map((kind) => `${kind.length} ${kind[0].message}`)).toEqual(
    [
      /^3 .*published all the same/,
      /^2 `\{\.one\}`/,
      /^2 .*does not exist/,
      /^2 .*leads to nothing/,
      /^2 .*anchor/,
      /^2 .*alt text/,
      /^1 .*ignored/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("a command's help says how to see every problem", async () => {
  expect((await cli(['build', '--help'])).stdout).toContain('--verbose');
});
