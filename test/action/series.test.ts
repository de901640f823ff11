import fc from 'fast-check';
import { expect, it } from 'vitest';
import { git } from '../support/git.ts';
import { newStage } from './stage.ts';

/** What must be live. `shown` lists the commits that went live and were not rolled back, `held` those that were. */
function model({ shown, held }, { event, commit, tip }) {
  if (event === 'rollback') return { shown: shown.slice(0, -1), held: [...held, shown.at(-1)] };
  if (commit !== tip || (event === 'schedule' && held.includes(commit))) return { shown, held };
  return { shown: shown.at(-1) === commit ? shown : [...shown, commit], held: [] };
}

const MOVES = ['push', 'reset', 'amend', 'late', 'repeat', 'schedule', 'schedule', 'rebuild', 'rollback'];
const details = fc.record({ isDelayed: fc.boolean(), pick: fc.nat(), year: fc.integer({ min: 2001, max: 2090 }) });

/** Every move, in a random order. */
const round = fc
  .tuple(
    fc.shuffledSubarray(MOVES, { minLength: MOVES.length }),
    fc.array(details, { minLength: MOVES.length, maxLength: MOVES.length }),
  )
  .map(([moves, all]) => moves.map((move, at) => ({ move, ...all[at] })));

async function play(steps) {
  const { blog, attempt, live } = await newStage();
  const editions = new Map();
  const [waiting, finished] = [[], []];
  let state = { shown: [], held: [] };

  async function run(job) {
    const { commit, event, forced = false } = job;
    const isRollback = event === 'rollback';
    const { status, log } = await attempt(commit, {
      event: isRollback ? 'workflow_dispatch' : event,
      payload: { forced },
      inputs: { command: isRollback ? 'rollback' : 'publish', 'keep-releases': 99 },
      env: { GITHUB_RUN_ATTEMPT: finished.includes(job) ? '2' : '1' },
    });
    expect(status, log).toBe(isRollback && state.shown.length < 2 ? 1 : 0);
    if (status === 0) state = model(state, { ...job, tip: blog.git('rev-parse', 'HEAD') });
    expect(await live(), log).toBe(editions.get(state.shown.at(-1)));
    if (!isRollback) finished.push(job);
  }

  async function push({ move, isDelayed, year }) {
    const forced = move !== 'push' && Number(blog.git('rev-list', '--count', 'HEAD')) > 1;
    if (forced) blog.git('reset', '--hard', 'HEAD~');
    if (!forced || move === 'amend') {
      blog.edit(editions.size, `refs/heads/draft-${editions.size}`);
      git(blog.clone, ['commit', '--amend', '--no-edit'], { GIT_COMMITTER_DATE: `${year}-01-01T00:00:00Z` });
      editions.set(blog.git('rev-parse', 'HEAD'), String(editions.size));
      // GitHub still serves a commit that a force-push has dropped.
      blog.git('push', 'origin', `HEAD:refs/kept/${editions.size}`);
    }
    const job = { event: 'push', commit: blog.forcePush(), forced };
    if (isDelayed) waiting.push(job);
    else await run(job);
  }

  for (const year of [2026, 2027]) await push({ move: 'push', year });
  for (const { move, pick, ...rest } of steps) {
    const commit = blog.git('rev-parse', 'HEAD');
    if (['push', 'reset', 'amend'].includes(move)) await push({ move, ...rest });
    else if (move === 'late' && waiting.length > 0) await run(waiting.splice(pick % waiting.length, 1)[0]);
    else if (move === 'late' || move === 'repeat') await run(finished[pick % finished.length]);
    else await run({ commit, event: move === 'rebuild' ? 'workflow_dispatch' : move });
  }
}

// For a longer search: SERIES=20 ROUNDS=3 SEED=7 npx vitest run test/action/series.test.ts
const [count, rounds, seed] = [process.env.SERIES ?? 2, process.env.ROUNDS ?? 1, process.env.SEED ?? 8].map(Number);
const drawn = fc.sample(round, { seed, numRuns: count * rounds, unbiased: true });
const series = Array.from({ length: count }, () => drawn.splice(0, rounds).flat());

it.each(series.map((steps) => [steps.map(({ move }) => move).join(' '), steps]))(
  'after each green run, what the model says is live: %s',
  (_moves, steps) => play(steps),
  900_000,
);
