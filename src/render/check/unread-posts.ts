import { posix } from 'node:path';
import { LIMITS } from '../../content/limits.ts';
import type { Site, SourceFile } from '../../content/model.ts';
import { readText } from '../../content/read-source.ts';
import type { Problem } from '../../core/problems.ts';

/** Formats in which other generators take posts. */
const OTHER_FORMAT = /\.(?:mdx|mdoc|mdown|mkdn?|mdwn|[qr]md|html?|liquid|njk|adoc|asciidoc|rst|org|textile)$/i;
/** These are as often a demo or a part of a page. */
const AMBIGUOUS = /\.(?:html?|liquid|njk)$/i;
const NEVER_AN_ENTRY = /\/files\/|\/_drafts\/|\/_(?!index\.)[^/]*$/i;
const FRONT_MATTER = /^\s*(---|\+\+\+)[^\S\n]*\n(?:([\s\S]*?)\n)?\1/;

const withoutExtension = (file: string): string => file.replace(/\.\w+$/, '');

function isMeantAsEntry(source: SourceFile): boolean {
  const text = readText(source, LIMITS.markdownBytes).value?.text ?? '';
  const [head, , matter = ''] = FRONT_MATTER.exec(text) ?? [];
  if (/^(?:draft *[:=] *true|published *[:=] *false)/m.test(matter)) return false;
  return head !== undefined || !AMBIGUOUS.test(source.file) || /\/\d{4}-\d\d-\d\d-[^/]*$/.test(source.file);
}

/** Warns of posts in a format that is not read. `published` has the files that are there to be downloaded. */
export function checkUnreadPosts({ media, entries }: Site, published: ReadonlyMap<string, string>): Problem[] {
  // R Markdown and Org files often lie beside the Markdown that was made from them.
  const converted = new Set(entries.map(({ file }) => withoutExtension(file)));
  return media
    .filter(({ file }) => OTHER_FORMAT.test(file) && !NEVER_AN_ENTRY.test(file))
    .filter(({ file }) => !published.has(file) && !converted.has(withoutExtension(file)))
    .filter(isMeantAsEntry)
    .map(({ file }) => ({
      severity: 'warning',
      file,
      message: `\`${posix.extname(file)}\` files are not read, so this one is left out of the site.`,
      hint: 'End its name with .md, and rewrite what is neither Markdown nor HTML. Or list it under `exclude`.',
    }));
}
