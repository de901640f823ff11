/** The files of a site with one post. */
export function siteFiles(text = 'First words.', folder = '') {
  return {
    [`${folder}content/_site.yaml`]: 'site:\n  name: Test\n  base_url: https://blog.example\n',
    [`${folder}content/blog/first.md`]: `---\ntitle: First\ndate: 2026-01-02\nredirect_from: /old/\n---\n\n${text}\n`,
  };
}
