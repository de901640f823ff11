import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';

const BENCH = dirname(import.meta.dirname);

function generate(folder, posts, seed) {
  execFileSync(process.execPath, [join(BENCH, 'make-blog.mjs'), folder, String(posts), String(seed)]);
}

export function makeBlog(folder, posts) {
  rmSync(folder, { recursive: true, force: true });
  generate(folder, posts, 1);
  writeFileSync(join(folder, 'content/_site.yaml'), 'name: Benchmark\nbase_url: https://blog.example.com\n');
}

export function postFile(blog, number) {
  const root = join(blog, 'content/blog');
  const category = readdirSync(root).find((name) => readdirSync(join(root, name)).includes(`post-${number}`));
  return join(root, category, `post-${number}/en.md`);
}

/** A fresh copy: new mtimes, and no earlier output. `overlay` is a folder of bench/ to lay over it. */
export function checkOut(blog, folder, overlay) {
  rmSync(folder, { recursive: true, force: true });
  execFileSync('cp', ['-r', blog, folder]);
  if (overlay) execFileSync('cp', ['-r', `${join(BENCH, overlay)}/.`, folder]);
  execFileSync('sync');
}

export function appendSentence(file, round) {
  appendFileSync(file, `\nThis sentence was added in round ${round}.\n`);
}

/** Moves every later word, and with it that word's place in the search index. */
export function insertWord(file) {
  writeFileSync(file, readFileSync(file, 'utf8').replace('\n---\n\n', '\n---\n\nIndeed. '));
}

export function addPost(blog, round) {
  const scratch = join(blog, 'scratch');
  generate(scratch, 1, 100 + round);
  const text = readFileSync(postFile(scratch, 0), 'utf8')
    .replace('"blog/post-0"', `"blog/added-${round}"`)
    .replace('2007-01-01', `2026-02-${String(round + 1).padStart(2, '0')}`);
  rmSync(scratch, { recursive: true });
  const folder = join(blog, `content/blog/tutorials/added-${round}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'en.md'), text);
}

/** Gives each of the first posts a different 2-megapixel photo. */
export async function addPhotos(blog, count) {
  for (let number = 0; number < count; number++) {
    const file = postFile(blog, number);
    const pixels = Buffer.from(Array.from({ length: 48 * 36 * 3 }, (_, at) => (at * at * (number + 7)) % 251));
    mkdirSync(join(dirname(file), 'files'));
    await sharp(pixels, { raw: { width: 48, height: 36, channels: 3 } })
      .resize(1600)
      .toFile(join(dirname(file), 'files/photo.jpg'));
    appendFileSync(file, '\n![A photo](files/photo.jpg)\n');
  }
}
