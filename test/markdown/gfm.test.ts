import { describe, expect, it } from 'vitest';
import { htmlOf, render } from './support.ts';

describe('GFM', () => {
  it('links bare addresses', async () => {
    expect(await htmlOf('www.example.com')).toBe('<p><a href="http://www.example.com">www.example.com</a></p>');
  });

  it('aligns cells without the obsolete attribute', async () => {
    expect(await htmlOf('a|b\n:-:|-')).toContain('<th style="text-align:center">a</th>\n<th>b</th>');
  });

  it('names the checkbox of a task', async () => {
    expect(await htmlOf('- [x] Buy *milk*\n  - nested')).toContain(
      '<input type="checkbox" checked disabled aria-label="Buy milk">',
    );
  });

  it('labels footnotes from the translations, and keeps them out of the contents', async () => {
    const { html, toc, ids } = await render('# A[^n]\n\nB[^n]\n\n[^n]: C');
    expect(html).toContain('<h2 class="sr-only" id="footnote-label">Footnotes</h2>');
    expect(html).toContain('aria-label="Back to 1-2"');
    expect(toc).toEqual([{ id: 'a', level: 1, text: 'A', children: [] }]);
    expect(ids).toContain('user-content-fn-n');
  });
});

describe('alerts', () => {
  it.each(['> [!NOTE]\n> Text', '> [!note]  \n> Text', '> [!NOTE]\n>\n> Text'])(
    'reads %j, in the language of the entry',
    async (markdown) => {
      expect(await htmlOf(markdown, {}, { entry: { locale: 'pl' } })).toBe(
        '<div class="markdown-alert markdown-alert-note">\n<p class="markdown-alert-title">Uwaga</p>\n<p>Text</p>\n</div>',
      );
    },
  );

  it.each(['> [!NOTE] Text', '> [!NOTE]', '> \\[!NOTE]\n> Text', '> [!OTHER]\n> Text', '> [!NOTE]*a*'])(
    'leaves %j a quote',
    async (markdown) => {
      expect(await htmlOf(markdown)).toMatch(/^<blockquote>\n<p>\[!/);
    },
  );
});

describe('front matter', () => {
  it.each(['---\ntitle: A\n---\n', '+++\ntitle = "A"\n+++\n'])(
    'counts for line numbers, and is not shown: %j',
    async (head) => {
      const { html, links } = await render('\n[a](/b/)', { entry: { head, skippedLines: 2 } });
      expect(html).toBe('<p><a href="/b/">a</a></p>');
      expect(links[0].line).toBe(7);
    },
  );

  it('is not found in a body that starts with a rule', async () => {
    expect(await htmlOf('---\nA\n---')).toBe('<hr>\n<h2>A</h2>');
    expect(await htmlOf('---\nA\n---', {}, { entry: { head: '---\n---\n' } })).toBe('<hr>\n<h2>A</h2>');
  });
});
