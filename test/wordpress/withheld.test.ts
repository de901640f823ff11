import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildSite } from '../support/sites.ts';
import { attachment, category, importItems, page, php, picture, post, snapshot, UPLOADS } from './wxr.ts';

const block = (name, json = '') => `<!-- wp:${name} ${json && `${json} `}--><p>Secret</p><!-- /wp:${name} -->`;
const around = (open, name = open.split(' ')[0]) => `Free. [${open}]Secret[/${name}]`;
const draftsOf = (site) =>
  site.names().flatMap((name) => (/^draft: true/m.test(site.read(name)) ? name.split('/')[1] : []));

describe('text for members', () => {
  test.each([
    ['MemberPress', { content: around('mepr-active rules="5"') }],
    ['MemberPress', { content: around('mepr-show if="loggedin"') }],
    ['MemberPress', { content: block('memberpress/protected-content') }],
    ['Restrict Content', { content: around('restrict paid="true"') }],
    ['Restrict Content', { meta: { rcp_subscription_level: 'any' } }],
    ['Restrict Content', { meta: { rcp_user_level: 'a:1:{i:0;s:6:"editor";}' } }],
    ['Paid Memberships Pro', { content: around('membership level="1"') }],
    ['Paid Memberships Pro', { content: block('paragraph', '{"visibilityBlockEnabled":true}') }],
    ['Members', { meta: { _members_access_role: ['editor', 'author'] } }],
    ['Members', { excerpt: around('members_logged_in') }],
    ['Ultimate Membership Pro', { meta: { ihc_mb_who: 'reg,2' } }],
    ['s2Member', { content: around('s2If current_user_can(access_s2member_level1)') }],
    ['s2Member', { meta: { s2member_ccaps_req: php({ 0: 'videos' }) } }],
    ['WooCommerce Memberships', { content: around('wcm_restrict plans="gold"') }],
    ['WooCommerce Memberships, if a plan covered it', { meta: { _wc_memberships_force_public: 'no' } }],
    ['Restrict Content', { content: around('is_expired') }],
    ['Paid Memberships Pro', { content: around('et_pb_row paid-memberships-pro="1,2"') }],
    ['Paid Memberships Pro', { meta: { _elementor_data: '[{"settings":{"pmpro_enable":"yes"}}]' } }],
    ['Paid Memberships Pro', { meta: { _pmproap_price: '5' } }],
    ['MemberPress', { content: block('paragraph', '{"mepr_protection_rule":12}') }],
    ['Block Visibility', { content: block('group', '{"blockVisibility":{"visibilityByRole":"logged-in"}}') }],
    [
      "a page builder's condition",
      { content: around(`et_pb_text display_conditions="${btoa('[{"condition":"loggedInStatus"}]')}"`) },
    ],
    ['Paid Member Subscriptions', { meta: { 'pms-content-restrict-user-status': 'loggedin' } }],
    ['a shortcode', { content: around('arm_restrict_content plan="1"') }],
    ['a shortcode', { content: around('members_only') }],
    ['a shortcode', { content: around('wlm_ismember') }],
    ['a shortcode', { content: around('ihc-hide-content ihc_mb_type="show"') }],
    ['a shortcode', { content: around('MM_Member_Decision isMember="true"') }],
    ['Jetpack', { meta: { _jetpack_memberships_contains_paywalled_content: '1' } }],
    ['Jetpack', { meta: { _jetpack_newsletter_access: 'subscribers' } }],
  ])('%s: %j', async (plugin, item) => {
    const site = await importItems(post(item));
    expect(site.matter('blog/post-1').draft).toBe(true);
    expect(site.messages).toContain(`"Post 1" had text for members only (${plugin}), and became a draft.`);
  });

  test('what was open to all stays public', async () => {
    const open = { _jetpack_newsletter_access: 'everybody', _jetpack_memberships_contains_paid_content: '' };
    const site = await importItems([
      post({ meta: { ...open, rcp_user_level: 'a:1:{i:0;s:3:"all";}', rcp_access_level: 'None', _is_paid: '0' } }),
      post({ id: 2, content: 'Write [[restrict]this[/restrict]]. [not_logged_in]Join us.[/not_logged_in] [access]' }),
    ]);
    expect([draftsOf(site), site.messages]).toEqual([[], []]);
    expect(site.body('blog/post-2')).toBe('Write \\[restrict]this\\[/restrict]. Join us. \\[access]');
  });

  const rule = (kind, content, status) =>
    post({ id: 9, type: 'memberpressrule', status, meta: { _mepr_rules_type: kind, _mepr_rules_content: content } });
  const termMeta = `<wp:termmeta><wp:meta_key>rcp_restricted_meta</wp:meta_key><wp:meta_value>${php({ paid_only: '1' })}</wp:meta_value></wp:termmeta>`;
  test.each([
    ['one post', rule('single_post', '2'), ['post-2']],
    ['a category', rule('category', '7'), ['post-1']],
    ['all posts but one', rule('all_posts', '1'), ['post-2']],
    ['child pages', rule('parent_page', '3'), ['club-inner']],
    ['an address', rule('custom', '/club'), ['club-inner', 'club']],
    ['everything, if it is not understood', rule('new_kind', ''), ['post-1', 'post-2', 'club-inner', 'club']],
    ['nothing from the trash', rule('all', '', 'trash'), []],
    [
      "a category, by Restrict Content's term meta",
      category(7, 'paid', 'Paid').replace(/<\/wp:category>$/, `${termMeta}$&`),
      ['post-1'],
    ],
    [
      'the post that holds a closed reusable block',
      post({ id: 8, type: 'wp_block', content: around('restrict') }),
      ['post-2'],
    ],
  ])('a rule closes %s', async (_title, closing, drafts) => {
    const site = await importItems([
      closing,
      category(7, 'paid', 'Paid'),
      post({ categories: [['paid', 'Paid']] }),
      post({ id: 2, content: '<!-- wp:block {"ref":8} /-->' }),
      page({ id: 3, slug: 'club' }),
      page({ id: 4, slug: 'inner', parent: 3, link: '/club/inner/' }),
    ]);
    expect(draftsOf(site)).toEqual(drafts);
  });

  test("the Members plugin closes a page's children too", async () => {
    const club = page({ id: 3, slug: 'club', meta: { _members_access_role: 'editor' } });
    const site = await importItems([club, page({ id: 4, slug: 'inner', parent: 3 })]);
    expect(draftsOf(site)).toEqual(['club', 'inner']);
  });

  test('rules that no export holds get a warning', async () => {
    const site = await importItems(post({ meta: { _wc_memberships_force_public: 'yes' } }));
    expect(site.messages).toEqual([expect.stringMatching(/^WooCommerce Memberships can close whole posts/)]);
  });

  test('no excerpt, description, comment, upload or translation of it reaches the build', async () => {
    const names = [
      '2020/03/own.png',
      '2020/03/linked.png',
      '2020/03/cover.png',
      'woocommerce_uploads/2020/03/paid.png',
    ];
    const inGroup = (language) => ({ language: [[language, language]], post_translations: [['pll_1', 'pll_1']] });
    const closed = post({
      title: 'SECRET title',
      content: `[restrict]<a href="${UPLOADS}/${names[1]}">SECRET</a>[/restrict]`,
      excerpt: 'SECRET excerpt',
      meta: { _yoast_wpseo_metadesc: 'SECRET description', _thumbnail_id: 12 },
      comments: [{ id: 1, text: 'SECRET comment' }],
      terms: inGroup('en'),
    });
    const site = await importItems(
      [
        closed,
        post({ id: 2, link: '/de/2020/03/post-2/', content: '[gallery id="1"]', terms: inGroup('de') }),
        ...names.map((name, index) => attachment({ id: 10 + index, name, parent: index === 0 ? 1 : 0 })),
      ],
      { uploads: Object.fromEntries(names.map((name) => [name, picture('SECRET')])) },
    );
    expect(site.names()).toContain('blog/post-1/files/own.png');
    const built = snapshot((await buildSite(site.into)).out);
    expect(built).toHaveProperty(['public/de/blog/post-2/index.html']);
    expect(JSON.stringify(built)).not.toMatch(/SECRET|(?:own|linked|cover|paid)\b[\w-]*\.(?:png|webp)/);
  });

  test('an edited copy that is public gets a warning', async () => {
    const { into } = await importItems(post());
    appendFileSync(join(into, 'content/blog/post-1/en.md'), 'Mine.\n');
    const site = await importItems(post({ content: around('restrict') }), { into });
    expect(site.messages[0]).toBe(
      '"Post 1" had text for members only (Restrict Content), and your edited copy is public.',
    );
  });
});

describe('a form', () => {
  test.each([
    `[contact-form to='me@x.example' subject='[Blog] Hi'][contact-field label='Name' type='name'/][/contact-form]`,
    '<!-- wp:jetpack/contact-form {"to":"me@x.example"} --><div><!-- wp:jetpack/field-name /--></div><!-- /wp:jetpack/contact-form -->',
    '<!-- wp:contact-form-7/contact-form-selector {"id":5} --><div>[contact-form-7 id="5"]</div><!-- /wp:contact-form-7/contact-form-selector -->',
    '[contact-form 1 "Old"]',
    '[wpforms id="5"]',
    '<!-- wp:wpforms/form-selector {"formId":"5"} /-->',
    '[gravityform id="1" title="false"]',
    '[simple_contact email="me@x.example"]',
    '[enquiry recipient="me@x.example"]',
    '<pre>[contact-form to="me@x.example"][contact-field label="Name"/][/contact-form]</pre>',
    '<code>[contact-form to="me@x.example"]</code>',
    '<!-- [contact-form to="me@x.example"] -->[wpforms id="5"]',
  ])('gives way to a link: %s', async (form) => {
    const site = await importItems([
      post({ content: `Ask.\n\n${form}\n\nBye.` }),
      page({ id: 2, slug: 'write', title: 'Write to us', content: '[wpforms id="1"]' }),
    ]);
    expect(site.body('blog/post-1')).toBe('Ask.\n\n[Write to us](/write/)\n\nBye.');
    expect([site.matter('pages/write').template, site.body('pages/write')]).toEqual(['page/contact', '']);
  });

  test('gets a page if there is none, once; and leaves the excerpt', async () => {
    const form = `[contact-form to="me@x.example"][contact-field label="Name"/][/contact-form]`;
    const items = post({ content: form, excerpt: `Ask. ${form}` });
    const site = await importItems(items);
    expect([site.body('blog/post-1'), site.matter('blog/post-1').description]).toEqual([
      '[Contact](/contact/)',
      'Ask.',
    ]);
    expect(site.matter('pages/contact')).toEqual({ title: 'Contact', slug: 'contact' });
    expect((await importItems(items, { into: site.into })).files).toMatchObject({ created: 0, updated: 0 });
  });
});

test.each([
  'Ask. [simple_contact email="me@x.example"]',
  '[vc_row disable_element="yes"][vc_column]Secret[/vc_column][/vc_row][vc_row]Ask.[/vc_row]',
  'Ask. [et_pb_section disabled="on"]Secret, and cut o',
])('an excerpt shows nothing that was hidden: %s', async (excerpt) => {
  expect((await importItems(post({ excerpt }))).matter('blog/post-1').description).toBe('Ask.');
});

test('a type is private by its name, or by the addresses in it', async () => {
  const types = ['flamingo_inbound', 'shop_order', 'elementor_cf_db', 'my_form_entry', 'travel_log', 'edd_log'];
  const items = types.map((type, index) =>
    post({ id: index + 1, type, meta: type === 'my_form_entry' ? { from: 'ann@x.example' } : {} }),
  );
  expect((await importItems(items)).messages).toEqual([]);
  const sent = [
    post({ id: 8, type: 'feedback', content: `${UPLOADS}/2020/03/cv.png` }),
    attachment({ id: 9, name: '2020/03/cv.png' }),
  ];
  const site = await importItems([...items, ...sent], { postTypes: types, uploads: { '2020/03/cv.png': picture('') } });
  expect(site.names().filter((name) => name.includes('/'))).toEqual(['pages/2020-03-post-5/en.md']);
});
