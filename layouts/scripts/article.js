// Copy buttons, the lightbox and reading progress. The text reads the same without them.
const COPIED_MILLISECONDS = 2000;
const SMALLEST_ENLARGED_WIDTH = 200;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

async function copyText(code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    // A page served over plain HTTP has no clipboard API.
    getSelection().selectAllChildren(code);
    return document.execCommand('copy');
  }
}

function addCopyButton(pre, labels) {
  const button = element('button', { type: 'button', className: 'copy-button', textContent: labels.copy });
  button.setAttribute('aria-live', 'polite');
  button.addEventListener('click', async () => {
    if (!(await copyText(pre))) return;
    button.textContent = labels.copied;
    setTimeout(() => button.replaceChildren(labels.copy), COPIED_MILLISECONDS);
  });
  const frame = element('div', { className: 'code-frame' });
  pre.replaceWith(frame);
  frame.append(pre, button);
}

function openLightbox(source, image, labels) {
  const dialog = element('dialog', { className: 'lightbox' });
  const caption = image.closest('figure')?.querySelector(':scope > figcaption')?.textContent ?? image.title;
  dialog.setAttribute('aria-label', image.alt || labels.enlarge);
  dialog.append(
    element('button', { type: 'button', textContent: labels.close }),
    element('img', { src: source, alt: image.alt }),
    element('p', { textContent: caption }),
  );
  dialog.addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}

/** An image with no link gets one to its full size; a link to anything but an image is left alone. */
function addLightbox(image, labels) {
  let link = image.closest('a');
  if (!link) {
    const width = Number(image.getAttribute('width'));
    if ((width && width < SMALLEST_ENLARGED_WIDTH) || image.closest('button, summary, label')) return;
    const picture = image.closest('picture') ?? image;
    link = element('a', { href: image.src });
    if (!image.alt) link.setAttribute('aria-label', labels.enlarge);
    picture.replaceWith(link);
    link.append(picture);
  } else if (link.origin !== location.origin || !/\.(?:avif|gif|jpe?g|png|svg|webp)$/i.test(link.pathname)) {
    return;
  }
  link.classList.add('enlarge');
  link.setAttribute('aria-haspopup', 'dialog');
  link.addEventListener('click', (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openLightbox(link.href, image, labels);
  });
}

function showProgress(text) {
  const bar = element('div', { className: 'reading-progress' });
  const update = () => {
    const distance = text.getBoundingClientRect().bottom + scrollY - innerHeight;
    bar.style.setProperty('--progress', distance > 0 ? Math.min(scrollY / distance, 1) : 0);
  };
  for (const event of ['scroll', 'resize']) addEventListener(event, update, { passive: true });
  document.body.append(bar);
  update();
}

for (const prose of document.querySelectorAll('.prose[data-copy]')) {
  for (const pre of prose.querySelectorAll('pre')) addCopyButton(pre, prose.dataset);
  for (const image of prose.querySelectorAll('img')) addLightbox(image, prose.dataset);
  // What can scroll sideways must be within a keyboard's reach.
  for (const box of prose.querySelectorAll('pre, table:not(.table-scroll > *)')) box.tabIndex = 0;
  if (prose.closest('.post')) showProgress(prose);
}
