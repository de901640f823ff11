import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import type { Pluggable, PluggableList } from 'unified';
import type { Satteri } from '../../core/native/types.ts';
import type { Job } from './document.ts';
import { remarkNativeParser } from './native/parser.ts';
import { remarkLimits } from './remark/limits.ts';

/** The Markdown that every document is read as. */
export function standardSyntax(job: Job, satteri: Satteri | undefined): PluggableList {
  return [
    // Without front matter, a body that starts with `---` must not be taken for it.
    [remarkFrontmatter, job.source.head !== '' && ['yaml', 'toml']],
    remarkGfm,
    [remarkLimits, job],
    ...(satteri ? [[remarkNativeParser, job, satteri] satisfies Pluggable] : []),
  ];
}
