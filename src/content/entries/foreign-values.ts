import { isMap, type ParsedData, pathKey } from '../data-file.ts';

/** What Hugo's converters write for "no date". */
const ZERO_DATE = /^0001-01-01/;
const IMAGE_FILE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;

/** Jekyll's and Hugo's themes use some of our keys in other forms, which must not stop a build. */
export function withOurForms(parsed: ParsedData): ParsedData {
  if (!isMap(parsed.data)) return parsed;
  const data = { ...parsed.data };
  const lines = { ...parsed.lines };
  const { toc, featured } = data;
  if (Array.isArray(toc)) data.toc = toc.length > 0;
  if (isMap(toc)) data.toc = toc.enable !== false;
  if (typeof featured === 'string' && IMAGE_FILE.test(featured)) {
    data.featured = false;
    data.image ??= featured;
    lines[pathKey(['image'])] ??= lines[pathKey(['featured'])] ?? 1;
  }
  // Obsidian's way to say it. Any other value of `publish` is reported.
  if (data.publish === true) data.published ??= true;
  for (const [key, value] of Object.entries(data)) {
    if (/date$|^lastmod$/i.test(key) && typeof value === 'string' && ZERO_DATE.test(value)) data[key] = null;
  }
  return { ...parsed, data, lines };
}
