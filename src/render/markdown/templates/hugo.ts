import { TracedText } from '../dialects/traced-text.ts';
import { isShortcode, type Run, readArguments, runShortcode, warnAt, warnOfUnknown } from './shortcodes.ts';

interface Tag {
  start: number;
  end: number;
  name: string;
  parameters: string;
  /** A `single` tag closes itself. An `escaped` one is written as a comment, to be shown and not run. */
  kind: 'opening' | 'closing' | 'single' | 'escaped';
}

const TAG =
  /\{\{[<%](?:\s*\/\*[\s\S]{0,10000}?\*\/\s*[>%]\}\}|((?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^"`{]|\{(?!\{)){1,10000}?)[>%]\}\})?/g;
const INSIDE = /^(\/?)\s*([\w.-]+(?:\/[\w.-]+)*)(.*?)(\/?)$/s;

function tagsIn(run: Run): Tag[] {
  return [...run.text.matchAll(TAG)].flatMap(({ 0: all, 1: inside, index: start }): Tag[] => {
    if (start < run.document.source.head.length) return [];
    const end = start + all.length;
    if (inside === undefined && all.endsWith('}}')) return [{ start, end, name: '', parameters: '', kind: 'escaped' }];
    const [, closes, name, parameters = '', isSingle] = INSIDE.exec(inside?.trim() ?? '') ?? [];
    if (name) return [{ start, end, name, parameters, kind: closes ? 'closing' : isSingle ? 'single' : 'opening' }];
    const hint = 'Check its name, its quotes and its end. If it is meant as text, write it as {{</* name */>}}.';
    warnAt(run, start, 'This shortcode cannot be read, so it stays as text.', hint);
    return [];
  });
}

/** The closing tag of each opening tag that has one. */
function pairsOf(tags: Tag[]): Map<Tag, Tag> {
  const pairs = new Map<Tag, Tag>();
  const open: Tag[] = [];
  for (const tag of tags) {
    if (tag.kind === 'opening') open.push(tag);
    const at = tag.kind === 'closing' ? open.findLastIndex(({ name }) => name === tag.name) : -1;
    const [opening] = at < 0 ? [] : open.splice(at);
    if (opening) pairs.set(opening, tag);
  }
  return pairs;
}

/** Runs `{{< … >}}` and `{{% … %}}`. As in Hugo, that is done in code too. */
export async function runHugo(run: Run): Promise<TracedText> {
  const { text, lineAt } = run;
  const tags = tagsIn(run);
  const pairs = pairsOf(tags);
  const paired = new Set(pairs.values());
  let next = 0;

  async function expand(from: number, closing?: Tag): Promise<TracedText> {
    const result = new TracedText();
    let done = from;
    for (let tag = tags[next++]; tag && tag !== closing; tag = tags[next++]) {
      const { start, name, kind } = tag;
      const written = text.slice(start, tag.end);
      result.copy(text.slice(done, start), lineAt(done));
      done = tag.end;
      if (kind === 'escaped') {
        result.copy(written.replace('/*', '').replace(/\*\/(?=\s*[>%]\}\}$)/, ''), lineAt(start));
      } else if (name === 'highlight' && kind === 'opening' && !pairs.has(tag)) {
        result.copy(written, lineAt(start));
        warnAt(run, start, '`highlight` is never closed, so it stays as text.', 'Add {{< /highlight >}}.');
      } else if (kind !== 'closing' && isShortcode(run, name)) {
        const last = pairs.get(tag);
        const content = last && (await expand(tag.end, last));
        done = last?.end ?? done;
        result.append(
          await runShortcode({ ...readArguments(tag.parameters, String), name, start, end: done, content }, run),
        );
      } else {
        result.copy(written, lineAt(start));
        // `comment` is left out with the other private notes.
        if (kind !== 'closing' && name !== 'comment') warnOfUnknown(run, start, name, written);
        if (kind === 'closing' && !paired.has(tag)) {
          warnAt(run, start, `The shortcode "${name}" is closed but never opened.`, 'Remove the closing tag.');
        }
      }
    }
    result.copy(text.slice(done, closing?.start), lineAt(done));
    return result;
  }
  return expand(0);
}
