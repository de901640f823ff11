// Imports generated WordPress exports, builds them, and compares nginx's rate for redirects with that for a small file.
// Usage: node bench/wordpress.mjs [--posts 1000,10000] [--seconds 5] [--import-only] [--cli dist/cli.js]
// Needs Linux, nginx and wrk. Everything stays on loopback.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chmodSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { median, runCommand } from './publish/measure.mjs';

const { values: flags } = parseArgs({
  options: {
    posts: { type: 'string', default: '1000,10000' },
    seconds: { type: 'string', default: '5' },
    'import-only': { type: 'boolean' },
    cli: { type: 'string', default: join(import.meta.dirname, '../dist/cli.js') },
  },
});
const NGINX = process.env.NGINX_BINARY ?? '/usr/sbin/nginx';
const HOME = 'https://example.com';
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const ROUNDS = 3;

let state = 1;
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}
const times = (count, make) => Array.from({ length: count }, make);
const syllables = 'ka to mi ser ver lo pa ne ri dan sol ut ex in ble tor'.split(' ');
const words = (count) => times(count, () => times(1 + below(3), () => syllables[below(16)]).join('')).join(' ');
const fields = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<${name}><![CDATA[${value}]]></${name}>`)
    .join('');
const meta = (key, value) => `<wp:postmeta>${fields({ 'wp:meta_key': key, 'wp:meta_value': value })}</wp:postmeta>`;

const dateOf = (id) =>
  new Date(Date.UTC(2005, 0, 1) + id * 15 * 3_600_000).toISOString().slice(0, 19).replace('T', ' ');
const monthOf = (id) => dateOf(id).slice(0, 7).replace('-', '/');
const linkOf = (id) => `/${monthOf(id)}/notes-from-day-${id}/`;
const uploadOf = (id, size = '') => `/wp-content/uploads/${monthOf(id)}/photo-${id}${size}.png`;
const hasPicture = (id) => id % 5 === 0;

/** About 800 words, by turns from the classic and the block editor. */
function contentOf(id) {
  const link = () => `<a href="${HOME}${linkOf(1 + below(id))}">${words(2)}</a>`;
  const parts = [
    ...times(8, () => ['p', `${words(45)} <strong>${words(2)}</strong> ${words(45)} ${link()}.`]),
    ['h2', words(4)],
    ['ul', times(4, () => `<li>${words(8)}</li>`).join('\n')],
    ['pre', `<code class="language-js">if (a &lt; ${id}) {\n  run('${words(3)}');\n}</code>`],
    ...(hasPicture(id) ? [['p', `<img src="${HOME}${uploadOf(id, '-300x200')}" alt="${words(3)}">`]] : []),
  ];
  const classic = ([tag, html]) => (tag === 'p' ? html : `<${tag}>${html}</${tag}>`);
  const block = ([tag, html]) => `<!-- wp:html -->\n<${tag}>${html}</${tag}>\n<!-- /wp:html -->`;
  return parts.map(id % 2 ? classic : block).join('\n\n');
}

function item(id, day, own, rest) {
  const dates = { 'wp:post_date': dateOf(day), 'wp:post_date_gmt': dateOf(day) };
  return `<item>${fields({ title: words(5), guid: `${HOME}/?p=${id}`, 'dc:creator': 'editor', 'wp:post_id': id, ...dates, ...own })}${rest}</item>\n`;
}

function postItem(id) {
  const term = (domain, slug) => `<category domain="${domain}" nicename="${slug}">${slug}</category>`;
  const comment = () =>
    `<wp:comment>${fields({ 'wp:comment_author': 'Reader', 'wp:comment_content': words(40), 'wp:comment_approved': 1 })}</wp:comment>`;
  const own = {
    link: HOME + linkOf(id),
    'content:encoded': contentOf(id),
    'wp:post_name': `notes-from-day-${id}`,
    'wp:status': 'publish',
    'wp:post_type': 'post',
  };
  const rest = [
    term('category', `topic-${below(20)}`),
    ...times(3, () => term('post_tag', `tag-${below(500)}`)),
    ...times(below(4), comment),
  ];
  return item(id, id, own, rest.join('') + (id % 10 === 0 ? meta('_wp_old_slug', `old-${id}`) : ''));
}

function attachmentItem(id, parent) {
  const own = {
    link: `${HOME}${linkOf(parent)}photo/`,
    'wp:status': 'inherit',
    'wp:post_type': 'attachment',
    'wp:post_parent': parent,
  };
  return item(id, parent, { ...own, 'wp:attachment_url': HOME + uploadOf(parent) }, '');
}

function writeExport(folder, posts) {
  const file = join(folder, 'export.xml');
  writeFileSync(file, `<rss><channel>${fields({ title: 'Bench', link: HOME, 'wp:wxr_version': '1.2' })}\n`);
  for (let id = 1; id <= posts; id++) {
    appendFileSync(file, postItem(id) + (hasPicture(id) ? attachmentItem(posts + id, id) : ''));
    for (const size of hasPicture(id) ? ['', '-150x150', '-300x200'] : []) {
      mkdirSync(dirname(join(folder, uploadOf(id))), { recursive: true });
      writeFileSync(join(folder, uploadOf(id, size)), PNG);
    }
  }
  appendFileSync(file, '</channel></rss>\n');
  return file;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function configureNginx(folder, port) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const server = `listen 127.0.0.1:${port}; root build/public; include build/nginx/server/*.conf;`;
  const http = `access_log off; ${temporary.join(' ')} include build/nginx/http/*.conf; server { ${server} }`;
  writeFileSync(join(folder, 'nginx.conf'), `pid nginx.pid; events {} http { ${http} }`);
  const args = ['-p', folder, '-c', join(folder, 'nginx.conf'), '-e', 'stderr'];
  const { status, stderr } = spawnSync(NGINX, [...args, '-t'], { encoding: 'utf8' });
  if (status !== 0 || stderr.includes('[warn]')) throw new Error(`nginx objects to the includes:\n${stderr}`);
  return args;
}

async function statusOf(url) {
  for (let tries = 0; tries < 300; tries++) {
    const response = await fetch(url, { redirect: 'manual' }).catch(() => sleep(100));
    if (response) return response.status;
  }
  throw new Error('nginx did not start.');
}

function rateOf(url) {
  const output = execFileSync('wrk', ['-t1', '-c16', `-d${flags.seconds}s`, url], { encoding: 'utf8' });
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(output)[1]);
}

/** The first path is the static file. The paths take turns, so that a busy moment hits them alike. */
async function measureRates(folder, paths) {
  const port = await freePort();
  const nginx = spawn(NGINX, [...configureNginx(folder, port), '-g', 'daemon off;'], { stdio: 'ignore' });
  const exited = once(nginx, 'exit');
  try {
    const urls = paths.map((path) => `http://127.0.0.1:${port}${path}`);
    for (const [index, url] of urls.entries()) {
      const status = await statusOf(url);
      if (status !== (index === 0 ? 200 : 301)) throw new Error(`${url} answered ${status}.`);
    }
    const rounds = times(ROUNDS, () => urls.map(rateOf));
    return urls.map((_, index) => median(rounds.map((round) => round[index])));
  } finally {
    nginx.kill();
    await exited;
  }
}

async function benchmark(posts, folder) {
  const cli = (...args) => runCommand([process.execPath, resolve(flags.cli), ...args], folder);
  const file = writeExport(folder, posts);
  const { seconds, megabytes } = await cli(
    'import-wordpress',
    file,
    '--into',
    'site',
    '--uploads',
    'wp-content/uploads',
  );
  console.log(`${posts} posts, a ${(statSync(file).size / 1e6).toFixed(0)} MB export`);
  console.log(
    `  import: ${seconds.toFixed(1)} s, ${((seconds * 1000) / posts).toFixed(2)} ms a post, peak ${megabytes.toFixed(0)} MB`,
  );
  if (flags['import-only']) return;
  console.log(`  build: ${(await cli('build', 'site', '--out', 'build')).seconds.toFixed(1)} s`);
  const id = Math.ceil(posts / 10) * 5;
  const paths = ['/robots.txt', linkOf(id), `/?p=${id}`, `${linkOf(id)}comment-page-2/`, uploadOf(id, '-300x200')];
  const rates = await measureRates(folder, paths);
  console.log('  nginx loads the includes with no warning; requests a second:');
  for (const [index, rate] of rates.entries()) {
    console.log(`  ${rate.toFixed(0).padStart(8)}  ${(rate / rates[0]).toFixed(2)} ×  ${paths[index]}`);
  }
}

for (const posts of flags.posts.split(',').map(Number)) {
  const folder = mkdtempSync(join(tmpdir(), 'site-action-bench-'));
  chmodSync(folder, 0o755);
  try {
    await benchmark(posts, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
