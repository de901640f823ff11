// The posts and patterns that real Jekyll and Hugo were asked about. record.mjs writes their answers to answers.json.

const post = (...lines) => `---\n${lines.join('\n')}\n---\n\nText.\n`;

export const JEKYLL = {
  posts: {
    '_posts/2024-01-02-My-Trip.md': post('title: A journey'),
    '_posts/2021-01-03-week-of-last-year.md': post('title: Week', 'categories: Notes news'),
    '_posts/2024-12-30-node.js-2.0_notes.md': post('title: Node', 'category: Open Source'),
    "_posts/2024-03-04-It's C++, isn't it.md": post('title: Signs', 'categories: [C++, Żółć]'),
    '_posts/2024-5-6-Żółta-łódź.md': post('title: Boat', 'date: 2024-05-07 18:30:15'),
    '_posts/2023/2023-06-07-in-a-folder.md': post('title: Folder', 'slug: Own Slug'),
    'travel/_posts/2022-08-09-above.md': post('title: Above', 'categories: [sea]', 'date: 2022-08-09 23:30:00 -0500'),
  },
  patterns: [
    ...['date', 'pretty', 'ordinal', 'weekdate', 'none'],
    '/:year/:month/:day/:title/',
    '/:short_year/:i_month/:i_day/:slug.html',
    '/:collection/:slugified_categories/:name/',
    '/:w_year/:week/:w_day/:short_month/:long_month/:long_day/:hour:minute:second/:title',
    '/blog/:year-:month-:day-:title/',
  ],
};

export const HUGO = {
  posts: {
    'first-post.md': post('title: "Hello, World! It\'s Node.js & C++"', 'date: 2024-01-02'),
    'signs.md': post('title: C++ tips for a+b, CI/CD and me@home', 'date: 2024-02-03'),
    'My Trip/index.md': post('title: Żółta łódź - a trip', 'date: 2024-03-09T10:00:00Z'),
    '2023-12-31-dated.md': post('title: Dated', 'slug: Own-Slug', 'date: 2023-12-31T23:30:00-05:00'),
  },
  patterns: [
    '/:year/:month/:title/',
    '/:year/:month/:day/:slug/',
    '/:section/:filename/',
    '/:sections/:slugorfilename/',
    '/:monthname/:weekday/:weekdayname/:yearday/:slug/',
    '/:2006/:01/:02/:06/:1/:2/:Jan/:slug/',
  ],
};
