// package.json's `repository` says where this action is published. Workflows give that repository their SSH key,
// so every file must name the same one.
//
//   OWNER/NAME           changes it there and in every other tracked file
//   --check OWNER/NAME   changes nothing, and fails if any file names another
import { execFileSync } from 'node:child_process';
import { lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, REPOSITORY, ROOT } from './project.mjs';

/** The name as a whole word, or as the start of the contact image's name or of a clone's address. */
const whole = (name) => String.raw`(?<![\w.-])(?:${name})(?=(?:-contact|\.git)?(?![\w-]|\.\w))`;
const CURRENT = REPOSITORY.replaceAll('.', '\\.');
/** Under any owner but the docs' placeholder: what an edit by hand or a merged branch left behind. */
const LEFT_OVER = String.raw`(?<=uses: |github:|github\.com/|ghcr\.io/)(?!OWNER/)[\w-]+/site-action`;

function withName(file, text, name) {
  // Tests name other owners on purpose.
  const mentions = new RegExp(whole(file.startsWith('test/') ? CURRENT : `${CURRENT}|${LEFT_OVER}`), 'gi');
  // An image's name must be in lower case.
  return text.replace(mentions, (_old, at) => (text.endsWith('ghcr.io/', at) ? name.toLowerCase() : name));
}

/** The tracked files that the name would change, with their new text. Latin-1 keeps every other byte as it is. */
function edits(name) {
  return execFileSync('git', ['ls-files', '-z', '--', ':!dist'], { cwd: ROOT, encoding: 'utf8' })
    .split('\0')
    .filter((file) => lstatSync(join(ROOT, file), { throwIfNoEntry: false })?.isFile())
    .flatMap((file) => {
      const before = readFileSync(join(ROOT, file), 'latin1');
      const text = withName(file, before, name);
      return text === before ? [] : [{ file, text }];
    });
}

function check(name) {
  const cure = `Run \`npm run set-repository -- ${name}\`, commit the result, and tag that commit.`;
  // GitHub ignores case in these names.
  if (name.toLowerCase() !== REPOSITORY.toLowerCase()) {
    fail(`This repository is ${name}, but package.json names ${REPOSITORY}.\n${cure}`);
  }
  const files = edits(REPOSITORY).map(({ file }) => file);
  if (files.length > 0) fail(`These name another repository than ${REPOSITORY}: ${files.join(', ')}.\n${cure}`);
}

function change(name) {
  for (const { file, text } of edits(name)) {
    writeFileSync(join(ROOT, file), text, 'latin1');
    console.log(`Changed ${file}`);
  }
  console.log(`The repository is ${name}. Run \`npm run format && npm run bundle\`, and commit the result.`);
}

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
if (positionals.length !== 1 || !/^[a-z\d][\w-]*\/(?!\.+$|.*\.git$)[\w.-]+$/i.test(positionals[0])) {
  fail('Name one repository, as OWNER/NAME: npm run set-repository -- OWNER/NAME');
}
(values.check ? check : change)(positionals[0]);
