import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PROJECT, tempFolder } from '../support/folders.ts';
import { runProgram } from '../support/programs.ts';
import { unitTests } from '../support/unit-tests.ts';

const ORDER = ['entry', 'pipeline', 'wordpress', 'deploy', 'render', 'routing', 'content', 'core'];

/** A file that breaks a rule, and that rule. The default is `core-imports-only-downward`. */
const BREAKS = [
  ...ORDER.slice(1).map((folder, above) => [
    `${folder}/up.ts`,
    `import type { T } from '../${ORDER[above]}/base.ts';`,
    `${folder}-imports-only-downward`,
  ]),
  ['core/lazy.ts', "const load = async (): Promise<void> => { await import('../entry/base.ts'); };"],
  ['core/again.ts', "export * from '../entry/base.ts';"],
  ['core/type-again.ts', "export type { T } from '../entry/base.ts';"],
  ['core/inline.ts', "let value: import('../entry/base.ts').T;"],
  ['core/text.ts', "import text from '../deploy/script.sh' with { type: 'text' };"],
  ['contact/out.ts', "import '../core/base.ts';", 'contact-imports-nothing-else'],
  ['entry/in.ts', "import '../contact/base.ts';", 'nothing-imports-contact'],
  ['entry/cli/github.ts', "import * as core from '@actions/core';", 'only-the-action-knows-github'],
  ['core/circle.ts', "import type { T } from './circle-back.ts';", 'no-circles'],
  ['core/lost.ts', "import './missing.ts';", 'every-import-is-followed'],
  ['extras/new.ts', 'export {};', 'known-folders-only'],
];

const ALLOWED = [
  ...[...ORDER, 'contact'].map((folder) => [`${folder}/base.ts`, 'export type T = string;']),
  ['deploy/script.sh', 'true'],
  ['core/circle-back.ts', "import type { T } from './circle.ts';"],
  ['entry/action/down.ts', "import '@actions/core';\nimport '../../core/base.ts';"],
];

describe('the guard of the imports', () => {
  it('finds each deliberate break, and nothing else', async () => {
    const cwd = tempFolder({
      ...Object.fromEntries([...BREAKS, ...ALLOWED].map(([file, text]) => [`src/${file}`, text])),
      '.dependency-cruiser.mjs': readFileSync(join(PROJECT, '.dependency-cruiser.mjs')),
    });
    symlinkSync(join(PROJECT, 'node_modules'), join(cwd, 'node_modules'));
    const { status, stdout } = await runProgram('node_modules/.bin/depcruise', ['src'], { cwd });

    const found = [...stdout.matchAll(/error (\S+): src\/(\S+)/g)].map(([, rule, file]) => `${file} ${rule}`);
    const expected = BREAKS.map(([file, , rule = 'core-imports-only-downward']) => `${file} ${rule}`);
    expect(found.map((line) => line.replace('circle-back', 'circle')).sort()).toEqual(expected.sort());
    expect(status).not.toBe(0);
  });
});

describe('the unit tests', () => {
  it('are those that start nothing, even through a helper, and build no site', () => {
    const unit = unitTests();
    expect(unit).toEqual(expect.arrayContaining(['test/content/dates.test.ts', 'test/markdown/gfm.test.ts']));
    for (const name of ['nginx/serving', 'layouts/browser', 'contact/delivery', 'packaging/guards', 'pages/lists']) {
      expect(unit).not.toContain(`test/${name}.test.ts`);
    }
  });
});
