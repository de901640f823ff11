// The 404 page offers the pages whose title and address are most like the missing address. Pagefind finds candidates.
const MOST_WORDS = 8;
const MOST_CANDIDATES = 12;
const MOST_OFFERS = 5;
/** The share of the address's runs of three letters that a page must have too. */
const LEAST_LIKENESS = 0.4;
/** What may follow a page's name in an address. */
const ENDING = /(?:\/(?:index\.\w+|amp|feed|embed|print|page|comment-page-\d+|\d*)|\.\w{2,5})$/i;

const section = document.querySelector('.closest');

function decoded(path) {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The last part of a path that names something. */
function nameIn(path) {
  const shorter = path.replace(ENDING, '');
  return shorter === path ? decoded(path.split('/').pop()) : nameIn(shorter);
}

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

function runsOf(text) {
  const plain = wordsOf(text.normalize('NFD').replace(/(?<=[a-z])\p{M}+/giu, ''));
  return new Set(plain.flatMap((word) => Array.from(word, (_, at) => ` ${word} `.slice(at, at + 3))));
}

/** Pagefind wants every word of a query, and an old address may have some that the page lacks. So each is asked alone. */
async function candidatesFor(words) {
  const pagefind = await import(`${section.dataset.index}pagefind.js`);
  await pagefind.options({ baseUrl: section.dataset.base });
  const found = new Map();
  for (const { results } of await Promise.all(words.map((word) => pagefind.search(word)))) {
    for (const { id, score, data } of results) found.set(id, { data, score: score + (found.get(id)?.score ?? 0) });
  }
  const best = [...found.values()].sort((a, b) => b.score - a.score).slice(0, MOST_CANDIDATES);
  return Promise.all(best.map(({ data }) => data()));
}

function offer({ url, meta }) {
  const item = document.createElement('li');
  const link = Object.assign(document.createElement('a'), { href: url, textContent: meta.title });
  item.append(link, ' ', Object.assign(document.createElement('span'), { textContent: meta.date ?? '' }));
  return item;
}

async function offerClosest() {
  const name = nameIn(location.pathname.slice(section.dataset.base.length - 1));
  const words = wordsOf(name).filter((word) => word.length > 1 && /\p{L}/u.test(word));
  if (words.length === 0) return;
  const wanted = [...runsOf(words.join(' '))];
  const closest = (await candidatesFor(words.slice(0, MOST_WORDS)))
    .map((page) => {
      const runs = runsOf(`${page.meta.title} ${nameIn(page.url)}`);
      return { ...page, likeness: wanted.filter((run) => runs.has(run)).length / wanted.length };
    })
    .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness);
  section.querySelector('ul').append(...closest.slice(0, MOST_OFFERS).map(offer));
  section.hidden = closest.length === 0;
}

// Without the index, the page stays as it is.
offerClosest().catch(() => {});
