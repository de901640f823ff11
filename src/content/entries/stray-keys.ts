import type { Problem } from '../../core/problems.ts';
import { countLines, type SplitText } from './split-front-matter.ts';

const HIDING_KEY = /^ {0,3}["']?(?:draft["']? *[:=] *["']?(?:true|yes)|published["']? *[:=] *["']?(?:false|no))\b/im;
const KEYS_THEN_FENCE = /^(?:title|slug|date|layout) *[:=].*\n(?:.+\n)*?(?:---|\+\+\+)/i;
const CODE_FENCE = /^ *(?:```|~~~)/m;
/** A whole post, pasted with the code fence that it came in. */
const WRAPPED = /^```\w*\n(?=---\n)/;

/** Finds front matter that a broken `---` left in the body. Unnoticed, a `draft: true` there would be published. */
export function strayKeys({ matter, head, body, skippedLines }: SplitText, file: string): Problem | undefined {
  const hasMatter = matter.trim() !== '';
  const beginning = body.slice(0, 2000);
  const [suspect = ''] = hasMatter ? beginning.split('\n') : beginning.replace(WRAPPED, '\n').split(CODE_FENCE);
  const stray = KEYS_THEN_FENCE.exec(suspect) ?? HIDING_KEY.exec(suspect);
  if (!stray) return undefined;
  return {
    severity: 'error',
    file,
    line: skippedLines + countLines(head + suspect.slice(0, stray.index)) + 1,
    message: 'This looks like a key of the front matter, but it is outside it.',
    hint: 'Put one line of three hyphens at the very top of the file, and one after the last key.',
  };
}
