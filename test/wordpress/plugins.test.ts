import { describe, expect, test } from 'vitest';
import { attachment, HOME, importItems, PNG, post, UPLOADS } from './wxr.ts';

const LIBRARY = ['a', 'b'].map((name, index) =>
  attachment({ id: 2 + index, parent: 1, name: `2020/03/${name}.png`, alt: name.toUpperCase() }),
);
const A = `${UPLOADS}/2020/03/a.png`;

function converts(cases) {
  test.each(cases)('%s', async (_title, content, markdown) => {
    expect((await importItems([post({ content }), ...LIBRARY])).body('blog/post-1')).toBe(markdown);
  });
}

describe('page builders', () => {
  converts([
    [
      "WPBakery's headings, buttons and tabs",
      '[vc_row css=".vc_1{a: b;}"][vc_column][vc_custom_heading text="Say ``hi``" font_container="tag:h3|text_align:left"][vc_btn title="Go" link="url:https%3A%2F%2Fx.example%2F|title:T|"][vc_empty_space height="9px"][vc_tta_tabs][vc_tta_section title="One"][vc_column_text]A\n\nB[/vc_column_text][/vc_tta_section][/vc_tta_tabs][/vc_column][/vc_row]',
      '### Say "hi"\n\n[Go](https://x.example/)\n\n### One\n\nA\n\nB',
    ],
    [
      'its galleries and raw HTML',
      `[vc_gallery images="2,3"][vc_raw_html]${btoa(encodeURIComponent('<p>Raw é</p>'))}[/vc_raw_html]`,
      '<div class="gallery">\n\n![A](files/a.png)\n\n![B](files/b.png)\n\n</div>\n\nRaw é',
    ],
    [
      "Divi's blurbs, calls to action and testimonials",
      `[et_pb_blurb title="%22Fresh%22" image="${A}" alt="Loaf"]<p>Daily.</p>[/et_pb_blurb][et_pb_cta title="Now" button_text="Buy" button_url="https://x.example/"]Soon.[/et_pb_cta][et_pb_testimonial author="Ann" job_title="Cook"]Good.[/et_pb_testimonial][et_pb_divider /]`,
      '### "Fresh"\n\n![Loaf](files/a.png)\n\nDaily.\n\n### Now\n\nSoon.\n\n[Buy](https://x.example/)\n\nGood.\n\nAnn, Cook',
    ],
    [
      "Avada's titles, pictures and buttons",
      `[fusion_builder_container name="Admin's label" ${'padding_top="" '.repeat(400)}][fusion_title size="1"]<p>Hi</p>[/fusion_title][fusion_imageframe image_id="2|full" alt="Pic"]${A}[/fusion_imageframe][fusion_button link="https://x.example/" title="Tip"]Go[/fusion_button][/fusion_builder_container]`,
      '## Hi\n\n![Pic](files/a.png)\n\n[Go](https://x.example/)',
    ],
    [
      'its old tags without a prefix',
      '[fullwidth][one_half last="no"][title size="3"]Hi[/title][fusion_text]Text.[/fusion_text][/one_half][/fullwidth]',
      '### Hi\n\nText.',
    ],
    [
      'its old tabs and flip boxes, but no prose',
      '[fullwidth][tabs][tab title="One"]A [image of a cat][/tab][/tabs][flip_box title_front="Up" text_front="Front" title_back="Down"]Back[/flip_box][/fullwidth]',
      '### One\n\nA \\[image of a cat]\n\n### Up\n\nFront\n\nDown\n\nBack',
    ],
    [
      'its encoded texts',
      `[fusion_tagline_box title="${btoa('Big news')}" description="Read" button="Shop" link="https://x.example/"][/fusion_tagline_box][fusion_syntax_highlighter language="css"]${btoa('a > b {}')}[/fusion_syntax_highlighter]`,
      '### Big news\n\nRead\n\n[Shop](https://x.example/)\n\n```css\na > b {}\n```',
    ],
    [
      'a link without a title or a button',
      '[fusion_one_page_text_link link="https://x.example/a"]On[/fusion_one_page_text_link][fusion_soundcloud url="https://x.example/b"][/fusion_soundcloud]',
      '[On](https://x.example/a)\n\n<https://x.example/b>',
    ],
    [
      "WPBakery's old calls to action",
      '[vc_cta_button call_text="Ask us" title="Go" href="https://x.example/"][vc_cta_button2 h2="Sale" title="Buy" link="url:https%3A%2F%2Fx.example%2F||"]Today.[/vc_cta_button2]',
      'Ask us\n\n[Go](https://x.example/)\n\n### Sale\n\nToday.\n\n[Buy](https://x.example/)',
    ],
    [
      "Avada's person, pair of pictures and link to a dialog",
      '[fusion_person name="Ann" title="Baker"]Bio.[/fusion_person][fusion_image_before_after before_image="https://x.example/1.jpg" after_image="https://x.example/2.jpg" /][fusion_modal_text_link name="m1"]Open[/fusion_modal_text_link]',
      '### Ann\n\nBaker\n\nBio.\n\n![](https://x.example/1.jpg)\n\n![](https://x.example/2.jpg)\n\nOpen',
    ],
    [
      "Divi's header picture",
      '[et_pb_fullwidth_header title="Hi" header_image_url="https://x.example/1.jpg" /]',
      '### Hi\n\n![](https://x.example/1.jpg)',
    ],
    ['rows within rows', '[vc_row]A[vc_row]B[/vc_row]C[/vc_row]', 'A\n\nB\n\nC'],
    [
      'what was switched off, and a recipient, stay unseen',
      '[vc_row disable_element="yes"]No[/vc_row][et_pb_text disabled="on"]No[/et_pb_text][et_pb_contact_form email="a@x.example"][/et_pb_contact_form]<!-- wp:group {"metadata":{"blockVisibility":false}} --><!-- wp:paragraph --><p>No</p><!-- /wp:paragraph --><!-- /wp:group -->Yes',
      '[Contact](/contact/)\n\nYes',
    ],
  ]);
});

describe('formulas', () => {
  converts([
    ["Jetpack's options go", '$latex [a, b] &lt; c&amp;s=2&amp;bg=ffffff$', '$[a, b] < c$'],
    ['other dollars and brackets stay text', '[latex]x^2[/latex] costs $5 [sic]', '$x^2$ costs \\$5 &#91;sic]'],
    ["MathJax's", '[mathjax]\\(a_1\\) and\n\n\\[\\sum x\\]', '$a_1$ and\n\n$$\\sum x$$'],
    [
      'one sure formula shows that the others are',
      '$\\alpha$ and $n$, for $5 or $6',
      '$\\alpha$ and $n$, for \\$5 or \\$6',
    ],
    ['one that touches a word', '2$latex x$', '2$`x`$'],
    ['code and prices are none', '<code>$latex x^2$</code> $$ or $$, $5-$6', '`$latex x^2$` $$ or $$, $5-$6'],
  ]);
});

describe('what pasting left', () => {
  converts([
    [
      'hard spaces between words',
      'One.&nbsp; Two&nbsp;<b>three</b>&nbsp;four&nbsp;five',
      'One. Two **three** four five',
    ],
    [
      'not those that bind',
      'Dr.&nbsp;No, 10&nbsp;km, w&nbsp;domu, oui&nbsp;!',
      'Dr.&nbsp;No, 10&nbsp;km, w&nbsp;domu, oui&nbsp;!',
    ],
    ['nor an indent', 'One\n&nbsp;&nbsp;two', 'One\\\n&nbsp;&nbsp;two'],
    [
      'shades of text',
      '<span style="color: #1d2129">a</span> <font color="gray">b</font> <span style="color: rgb(32, 33, 36)">c</span>',
      'a b c',
    ],
    [
      "a link's blue",
      '<a href="https://x.example/"><span style="color: #1155cc">a</span></a>',
      '[a](https://x.example/)',
    ],
    [
      'a colour that came with a font',
      `<span style="color: #1f497d; font-family: Calibri">${'word '.repeat(9)}end</span>`,
      `${'word '.repeat(9)}end`,
    ],
    ['not an accent', '<span style="color: #ff0000;">a</span>', '<span style="color: #ff0000">a</span>'],
  ]);
});

test("NextGEN's pictures come along, and its galleries are reported", async () => {
  const content = `[nggallery id=3]<img src="${HOME}/nextgen-attach_to_post/preview/id--9"><img src="${HOME}/wp-content/gallery/trip/x.png">`;
  const uploads = { 'wp-content/uploads/.keep': '', 'wp-content/gallery/trip/x.png': PNG };
  const site = await importItems(post({ content }), { uploads });
  expect([site.body('blog/post-1'), site.imported.media]).toEqual(['![](files/x.png)', 1]);
  expect(site.messages.map((message) => message.split(' was ')[0])).toEqual([
    "NextGEN's [nggallery 3]",
    "NextGEN's gallery 9",
  ]);
});

test.each([
  '<embed src="http://www.youtube.com/watch/v/abcdefghijk">',
  '<object data="https://youtube.googleapis.com/v/abcdefghijk&amp;fs=1"></object>',
  '<embed src="http://www.youtube.com/player2.swf?video_id=abcdefghijk">',
  '[youtube=http://de.youtube.com/v/abcdefghijk&hl=de]',
  '<object data="http://a.vimeocdn.com/p/flash/moogaloop/5/moogaloop.swf"><param name="flashvars" value="clip_id=123"></object>',
])('%s becomes a player', async (content) => {
  expect((await importItems(post({ content }))).body('blog/post-1')).toMatch(
    /^<iframe src="[^"]+(?:embed\/abcdefghijk|video\/123)/,
  );
});

test('other Flash becomes a link, and a shortcode with a bare id gets a warning', async () => {
  const site = await importItems(
    post({ content: '<embed src="https://x.example/a.swf">\n\n[blip a1b2c3] [Figure 12345]' }),
  );
  expect(site.body('blog/post-1')).toMatch(/^<https:\/\/x\.example\/a\.swf>\n/);
  expect(site.messages).toEqual([expect.stringContaining('[blip] is unknown'), expect.stringContaining('Flash')]);
});

test.each([
  [{ rank_math_robots: 'a:2:{i:0;s:7:"noindex";i:1;s:8:"nofollow";}' }, true],
  [{ rank_math_robots: 'a:2:{i:0;s:5:"index";i:1;s:12:"noimageindex";}' }, undefined],
  [{ _genesis_noindex: '1' }, true],
  [{ '_yoast_wpseo_meta-robots-noindex': '2' }, undefined],
])('%j gives noindex: %s', async (meta, noindex) => {
  expect((await importItems(post({ meta }))).matter('blog/post-1').noindex).toBe(noindex);
});

test("uploads on a former host or a CDN are ours, and another blog's are not", async () => {
  const sources = [
    'http://former.example/blog/wp-content/uploads/2020/03/a-300x200.png',
    'https://cdn.example/2020/03/b.png',
    ...['a', 'y', 'z'].map((name) => `https://other.example/wp-content/uploads/2020/03/${name}.png`),
  ];
  const content = sources.map((src) => `<img src="${src}">`).join('');
  const site = await importItems(post({ content }), { uploads: { '2020/03/a.png': PNG, '2020/03/b.png': PNG } });
  expect(site.body('blog/post-1').match(/(?<=\()[^)]+/g)).toEqual(['files/a.png', 'files/b.png', ...sources.slice(2)]);
});

test('a gallery without pictures still parts the paragraphs around it', async () => {
  const site = await importItems(post({ content: 'Before\n\n[gallery]\n\nAfter' }));
  expect(site.body('blog/post-1')).toBe('Before\n\nAfter');
});
