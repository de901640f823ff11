import { expect, test } from 'vitest';
import { importItems, page, post } from '../wordpress/wxr.ts';

const withStatus = (item, status) => item.replace('</item>', `<wp:comment_status>${status}</wp:comment_status></item>`);

test('the importer closes what WordPress had closed, and opens a page that was open', async () => {
  const site = await importItems([
    withStatus(post({ id: 1 }), 'open'),
    withStatus(post({ id: 2 }), 'closed'),
    post({ id: 3 }),
    withStatus(page({ id: 4, slug: 'guests' }), 'open'),
    withStatus(page({ id: 5, slug: 'about' }), 'closed'),
  ]);
  const folders = ['blog/post-1', 'blog/post-2', 'blog/post-3', 'pages/guests', 'pages/about'];
  expect(folders.map((folder) => site.matter(folder).comments)).toEqual([undefined, false, undefined, true, false]);
});
