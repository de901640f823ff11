import type { Entry } from '../../content/model.ts';

const CATEGORY_SCORE = 2;
const TAG_SCORE = 1;

export function lastSegment(path: string): string {
  return /([^/]*?)(?:\/|\.html)?$/.exec(path)?.[1] ?? '';
}

function indexBy(posts: Entry[], keysOf: (post: Entry) => string[]): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  posts.forEach((post, position) => {
    for (const key of keysOf(post)) {
      const found = positions.get(key) ?? [];
      found.push(position);
      positions.set(key, found);
    }
  });
  return positions;
}

/** Finds a post's related posts: those it names, then by score, then by nearness in date, then in the blog's order. */
export function relatedFinder(posts: Entry[], limit: number): (post: Entry) => Entry[] {
  const byName = indexBy(posts, ({ path, plainPath = path }) => [path, plainPath].map(lastSegment));
  const byCategory = indexBy(posts, (post) => post.categories.map(({ slug }) => slug));
  const byTag = indexBy(posts, (post) => post.tags.map(({ slug }) => slug));
  // Each post is weighed against most others, so the inner loops touch only typed arrays.
  const times = Float64Array.from(posts, (post) => post.date?.time ?? 0);
  const scores = new Uint16Array(posts.length);

  function best(post: Entry, count: number): number[] {
    scores.fill(0);
    for (const { slug } of post.categories) for (const at of byCategory.get(slug) ?? []) scores[at] = CATEGORY_SCORE;
    for (const { slug } of post.tags)
      for (const at of byTag.get(slug) ?? []) scores[at] = (scores[at] ?? 0) + TAG_SCORE;

    const time = post.date?.time ?? 0;
    const top: { at: number; score: number; distance: number }[] = [];
    let lowestScore = 1;
    for (let at = 0; at < scores.length; at++) {
      const score = scores[at] ?? 0;
      if (score < lowestScore) continue;
      const distance = Math.abs((times[at] ?? 0) - time);
      const last = top[count - 1];
      if (last && score === last.score && distance >= last.distance) continue;
      const rank = top.findIndex(
        (other) => score > other.score || (score === other.score && distance < other.distance),
      );
      top.splice(rank < 0 ? top.length : rank, 0, { at, score, distance });
      if (top.length > count) top.pop();
      lowestScore = top[count - 1]?.score ?? 1;
    }
    return top.map(({ at }) => at);
  }

  return (post) => {
    const named = post.related.flatMap((name) => byName.get(lastSegment(name))?.[0] ?? []);
    const positions = new Set([...named, ...best(post, limit + 1)]);
    return [...positions].flatMap((at) => (posts[at] === post ? [] : (posts[at] ?? []))).slice(0, limit);
  };
}
