// Asks real Jekyll and Hugo for the address of each post in posts.mjs, and writes answers.json.
// Usage: apt-get install jekyll hugo && node test/content/permalinks/record.mjs && npm run format
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { HUGO, JEKYLL } from './posts.mjs';

const run = (command, cwd) =>
  execFileSync(command[0], command.slice(1), {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, TZ: 'UTC', LC_ALL: 'C.UTF-8' },
  });

/** Builds a site whose home page lists `FILE|URL`, one post a line. */
function addresses(command, files) {
  const folder = mkdtempSync(join(tmpdir(), 'permalinks-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  run([...command, '--quiet', '--destination', 'out'], folder);
  const lines = readFileSync(join(folder, 'out/index.html'), 'utf8').trim().split('\n');
  rmSync(folder, { recursive: true });
  return Object.fromEntries(lines.sort().map((line) => line.split('|')));
}

const askJekyll = (pattern) =>
  addresses(['jekyll', 'build'], {
    ...JEKYLL.posts,
    '_config.yml': `permalink: ${pattern}\n`,
    'index.html': '---\npermalink: /\n---\n{% for post in site.posts %}{{ post.path }}|{{ post.url }}\n{% endfor %}',
  });

const askHugo = (pattern) =>
  addresses(['hugo'], {
    ...Object.fromEntries(Object.entries(HUGO.posts).map(([name, text]) => [`content/posts/${name}`, text])),
    'config.yaml': `permalinks:\n  posts: ${pattern}\n`,
    'layouts/index.html':
      '{{ range site.RegularPages }}{{ strings.TrimPrefix "posts/" .File.Path }}|{{ safeHTML .RelPermalink }}\n{{ end }}',
  });

const answers = {
  versions: [run(['jekyll', '--version']).trim(), run(['hugo', 'version']).split('+')[0]],
  jekyll: Object.fromEntries(JEKYLL.patterns.map((pattern) => [pattern, askJekyll(pattern)])),
  hugo: Object.fromEntries(HUGO.patterns.map((pattern) => [pattern, askHugo(pattern)])),
};
writeFileSync(join(import.meta.dirname, 'answers.json'), `${JSON.stringify(answers, null, 2)}\n`);
