// Offers this page in a language that the visitor prefers. It never redirects.
const KEY = 'language-chosen';

function hasChosen() {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

function rememberChoice() {
  try {
    localStorage.setItem(KEY, 'yes');
  } catch {
    // Storage is blocked, so the offer returns on the next page.
  }
}

/** The switcher's link for the best of the visitor's languages that this page exists in. */
function preferredLink() {
  const links = [...document.querySelectorAll('.languages a:is([data-offer], [aria-current])')];
  const primary = (code) => code.toLowerCase().split('-')[0];
  for (const wanted of navigator.languages) {
    const near = links.filter((link) => primary(link.lang) === primary(wanted));
    const exact = near.find((link) => link.lang.toLowerCase() === wanted.toLowerCase());
    if (near.length > 0) return exact ?? near.find((link) => !link.dataset.offer) ?? near[0];
  }
}

function suggest(link) {
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const { ariaLabel, dataset } = link.closest('.languages');
  const offer = element('aside', { className: 'language-suggestion', ariaLabel });
  const accept = element('a', { href: link.href, lang: link.lang, dir: 'auto', textContent: link.dataset.offer });
  const dismiss = element('button', { type: 'button', textContent: '×', ariaLabel: dataset.dismiss });
  dismiss.addEventListener('click', () => {
    rememberChoice();
    offer.remove();
  });
  offer.append(accept, dismiss);
  document.querySelector('main').before(offer);
}

for (const link of document.querySelectorAll('.languages a')) link.addEventListener('click', rememberChoice);
const preferred = preferredLink();
if (preferred?.dataset.offer && !hasChosen()) suggest(preferred);
