// Blocks rendering on purpose: a stored scheme must be in place before the first paint.
(() => {
  const KEY = 'color-scheme';
  const root = document.documentElement;
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const systemScheme = () => (systemIsDark.matches ? 'dark' : 'light');
  const isDark = () => (root.dataset.theme ?? systemScheme()) === 'dark';

  function apply(scheme) {
    if (scheme === 'light' || scheme === 'dark') root.dataset.theme = scheme;
    else delete root.dataset.theme;
    for (const button of document.querySelectorAll('.scheme-switch')) button.setAttribute('aria-pressed', isDark());
  }

  // Storage throws where the visitor has blocked it; the choice then lasts for one page.
  function restore() {
    try {
      apply(localStorage.getItem(KEY));
    } catch {
      apply(root.dataset.theme);
    }
  }

  // Switching back to the system's scheme forgets the choice, so the site follows the system again.
  function toggle() {
    const wanted = isDark() ? 'light' : 'dark';
    const choice = wanted === systemScheme() ? undefined : wanted;
    apply(choice);
    try {
      if (choice) localStorage.setItem(KEY, choice);
      else localStorage.removeItem(KEY);
    } catch {}
  }

  root.classList.add('js');
  restore();
  systemIsDark.addEventListener('change', restore);
  for (const event of ['DOMContentLoaded', 'storage', 'pageshow']) addEventListener(event, restore);
  addEventListener('click', (event) => event.target.closest?.('.scheme-switch') && toggle());
})();
