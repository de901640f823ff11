import type { Place, Problem } from '../../core/problems.ts';
import { type Channel, readChannel } from './channel.ts';
import { type Item, readItem } from './item.ts';
import { splitExport } from './split.ts';
import { fieldOf, parseXml } from './xml.ts';

export type ExportRecord = { item: Item } | { channel: Channel } | { problem: Problem; skipped: boolean };

function encodingFaults(xml: string, subject: string, place: Place): ExportRecord[] {
  const message = `${subject} has bytes that are not valid text; they became "\ufffd".`;
  const hint = 'If the file is in another encoding, name that in its <?xml … ?> line and import again.';
  return xml.includes('\ufffd') ? [{ problem: { severity: 'warning', ...place, message, hint }, skipped: false }] : [];
}

function* itemRecords(xml: string, place: Place, ordinal: number): Generator<ExportRecord> {
  const { root, fault } = parseXml(xml);
  const element = root.children[0] ?? root;
  const title = fieldOf(element, 'title').slice(0, 80);
  if (fault) {
    const message = `The item "${title}" is not well-formed XML and was skipped: ${fault}`;
    const hint = 'Mend it in the export and import again.';
    yield { problem: { severity: 'warning', ...place, message, hint }, skipped: true };
    return;
  }
  yield* encodingFaults(xml, `"${title}"`, place);
  yield { item: readItem(element, place, ordinal) };
}

/** Streams export files. With `wanted`, gives only the items at those ordinals, and parses nothing else. */
export async function* readExport(
  files: string[],
  wanted?: { has(ordinal: number): boolean },
): AsyncGenerator<ExportRecord> {
  let ordinal = 0;
  for (const file of files) {
    for await (const { kind, xml, line } of splitExport(file)) {
      if (kind === 'channel') {
        if (wanted) continue;
        yield { channel: readChannel(parseXml(xml).root, file) };
        yield* encodingFaults(xml, "The blog's name, or its list of authors and terms,", { file });
        continue;
      }
      ordinal++;
      if (!wanted || wanted.has(ordinal)) yield* itemRecords(xml, { file, line }, ordinal);
    }
  }
}
