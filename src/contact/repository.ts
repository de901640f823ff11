/** Where the site's files are on GitHub. Only the service's settings say so, never a visitor. */
export interface Repository {
  /** `owner/name`. Without it a comment's mail has no link. */
  name?: string;
  branch: string;
  /** The site's folder in the repository, with a final slash; or empty. */
  folder: string;
}

/**
 * GitHub answers 414 from 8,192 bytes, but fails from about 6,500 bytes of URL and headers together. This leaves room
 * for a browser's headers and cookies.
 */
const LONGEST_LINK = 4000;

const isPlainPath = (path: string): boolean => path.split('/').every((name) => !/^\.{0,2}$/.test(name));

/** A pasted `https://github.com/owner/name` or `git@github.com:owner/name.git` gives `owner/name`. */
export function parseRepositoryName(text: string): string | undefined {
  if (text === '') return undefined;
  const name = text.replace(/^(?:https:\/\/|git@)github\.com[/:]/i, '').replace(/(?:\.git)?\/?$/, '');
  if (/^[\w-]+\/[\w.-]+$/.test(name) && isPlainPath(name)) return name;
  throw new Error(`is "${text}". Write the site's repository on GitHub as owner/name.`);
}

export function parseBranch(text: string): string {
  if (isPlainPath(text) && !/[\s~^:?*[\\]/.test(text)) return text.replace(/^refs\/heads\//, '');
  throw new Error(`is "${text}". Give the name of the branch that is published, such as main.`);
}

export function parseFolder(text: string): string {
  const folder = text.replace(/^\.?\/|^\.$|\/$/g, '');
  if (folder === '' || isPlainPath(folder)) return folder && `${folder}/`;
  throw new Error(`is "${text}". Give the repository's folder that holds content/, such as blog.`);
}

/**
 * The address of GitHub's page for a new file, with its path and, if it fits, its text filled in.
 * The folders go in `filename`: GitHub has at times dropped the last one of those that follow the branch.
 */
export function newFileLink(
  { name, branch }: Repository,
  path: string,
  text: string,
): { url: string; hasText: boolean } {
  const encode = (slashed: string): string => slashed.split('/').map(encodeURIComponent).join('/');
  const empty = `https://github.com/${name}/new/${encode(branch)}?filename=${encode(path)}`;
  const filled = `${empty}&${new URLSearchParams({ value: text })}`;
  return filled.length <= LONGEST_LINK ? { url: filled, hasText: true } : { url: empty, hasText: false };
}
