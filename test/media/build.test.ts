import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { titled } from '../content/support.ts';
import { buildSite } from '../support/sites.ts';
import { picture } from './support.ts';

test("a build shows a Hugo bundle's images, and holds nothing of its draft", async () => {
  const png = await picture(700, 20).png().toBuffer();
  const { out, read, problems } = await buildSite({
    'content/blog/trip/index.md': titled(
      'image: cover.png\ndate: 2026-01-02',
      '![Map](map.png)\n\n<img src="/logo.png" alt="Logo">\n',
    ),
    'content/blog/trip/cover.png': png,
    'content/blog/trip/map.png': png,
    'content/blog/trip/unused.png': png,
    'content/blog/surprise/index.md': titled('draft: true', '![Gift](files/gift.png)'),
    'content/blog/surprise/files/gift.png': png,
    'static/logo.png': png,
  });
  const page = read('blog/trip/index.html').replace(/\?v=\w{12}/g, '');
  for (const name of ['/media/blog/trip/cover', '/media/blog/trip/map', '/logo']) {
    expect(page).toContain(`srcset="${name}-640w.webp 640w, ${name}-700w.webp 700w"`);
  }
  const names = readdirSync(join(out, 'public'), { recursive: true });
  expect(names.filter((name) => /\.webp$/.test(name))).toHaveLength(6);
  expect([names.filter((name) => /unused|surprise|gift/.test(name)), problems]).toEqual([[], []]);
});
