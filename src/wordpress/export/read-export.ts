import type { Problem } from '../../core/problems.ts';
import { type Channel, readChannel } from './channel.ts';
import { type Item, readItem } from './item.ts';
import { splitExport } from './split.ts';
import { fieldOf, parseXml } from './xml.ts';

export type ExportRecord = { item: Item } | { channel: Channel } | { problem: Problem; skipped: boolean };

function* itemRecords(xml: string, place: Item['place'], ordinal: number): Generator<ExportRecord> {
  const { root, fault } = parseXml(xml);
  const element = root.children[0] ?? root;
  const warn = (message: string, hint: string): Problem => ({ severity: 'warning', ...place, message, hint });
  const title = fieldOf(element, 'title').slice(0, 80);
  if (fault) {
    const message = `The item "${title}" is not well-formed XML and was skipped: ${fault}`;
    yield { problem: warn(message, 'Mend it in the export and import again.'), skipped: true };
    return;
  }
  if (xml.includes('\ufffd')) {
    const hint = 'If the file is in another encoding, name that in its <?xml … ?> line and import again.';
    yield {
      problem: warn(`"${title}" has bytes that are not valid text; they became "\ufffd".`, hint),
      skipped: false,
    };
  }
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
        if (!wanted) yield { channel: readChannel(parseXml(xml).root, file) };
        continue;
      }
      ordinal++;
      if (!wanted || wanted.has(ordinal)) yield* itemRecords(xml, { file, line }, ordinal);
    }
  }
}
