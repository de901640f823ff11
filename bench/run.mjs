// Compares `publish` with Hugo + Pagefind + rsync, over real SSH on loopback. docs/benchmarks.md has the method.
// usage: npm run bench -- [--posts 100,1000,10000] [--rounds 3] [--photos 100]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { addPhotos, addPost, appendSentence, insertWord, makeBlog, postFile } from './publish/blog.mjs';
import { startHost } from './publish/host.mjs';
import { medians } from './publish/measure.mjs';
import { ours, peer } from './publish/pipelines.mjs';
import { measureServe } from './publish/serve.mjs';

const text = (value) => ({ type: 'string', default: value });
const { values } = parseArgs({ options: { posts: text('100,1000,10000'), rounds: text('3'), photos: text('100') } });
const rounds = Number(values.rounds);

const whole = (value) => Math.round(value).toLocaleString('en');
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const both = (results, name) => results.map((result) => whole(result[name])).join(' / ');

async function compare(bench, posts) {
  const pipelines = [ours(bench), peer(bench)];
  const edited = (round) => postFile(bench.blog, Math.floor(posts / 2) + round);
  const cases = {
    'No cache, empty host': () => pipelines.map((pipeline) => pipeline.reset()),
    'Nothing changed': () => {},
    'One post edited': (round) => appendSentence(edited(round), round),
    'One post edited at its start': (round) => insertWord(edited(round)),
    'One post added': (round) => addPost(bench.blog, round),
  };
  for (const [name, change] of Object.entries(cases)) {
    const runs = pipelines.map(() => []);
    for (let round = 0; round < rounds; round++) {
      change(round);
      for (const [index, pipeline] of pipelines.entries()) runs[index].push(await pipeline.run());
    }
    const results = runs.map(medians);
    const [own, other] = results.map(({ seconds }) => seconds);
    const sizes = ['megabytes', 'files', 'kilobytes'].map((figure) => both(results, figure));
    row(whole(posts), name, `${own.toFixed(2)} / ${other.toFixed(2)}`, (own / other).toFixed(2), ...sizes);
  }
  for (const pipeline of pipelines) pipeline.reset();
}

async function photos(bench, count) {
  makeBlog(bench.blog, count);
  await addPhotos(bench.blog, count);
  const pipeline = ours(bench);
  console.log(`\n| ${count} photos | Seconds | Images written | kB sent |\n| --- | --: | --: | --: |`);
  for (const name of ['No cache, empty host', 'One post edited', 'One post edited, no cache']) {
    appendSentence(postFile(bench.blog, 0), name.length);
    if (/no cache/i.test(name)) pipeline.dropCache();
    const { seconds, images, kilobytes } = await pipeline.run();
    row(name, seconds.toFixed(2), images, whole(kilobytes));
  }
}

if (spawnSync('hugo', ['version']).status !== 0) {
  console.error('The benchmark needs Hugo. On Debian or Ubuntu: sudo apt-get install hugo');
  process.exit(1);
}
const work = mkdtempSync(join(tmpdir(), 'site-action-bench-'));
const bench = { work, blog: join(work, 'blog'), host: await startHost(work) };
try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}. Medians of ${rounds}; ours / the peer's.\n`,
  );
  row('Posts', 'Case', 'Seconds', 'Ratio', 'Peak MB', 'Files written', 'kB sent');
  row('--:', '---', '--:', '--:', '--:', '--:', '--:');
  const previews = [];
  for (const posts of values.posts.split(',').filter(Boolean).map(Number)) {
    makeBlog(bench.blog, posts);
    await compare(bench, posts);
    previews.push({ posts, ...(await measureServe(bench, rounds)) });
  }
  console.log('\n| Posts | Save to reload, seconds | Hugo build, seconds | Ratio |\n| --: | --: | --: | --: |');
  for (const { posts, ours: own, hugo } of previews)
    row(whole(posts), own.toFixed(2), hugo.toFixed(2), (own / hugo).toFixed(2));
  if (Number(values.photos) > 0) await photos(bench, Number(values.photos));
} finally {
  await bench.host.stop();
  rmSync(work, { recursive: true, force: true });
}
