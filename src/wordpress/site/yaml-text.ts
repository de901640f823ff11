import { Document, isMap, isScalar, visit } from 'yaml';

export const YAML_STYLE = { lineWidth: 0, flowCollectionPadding: false } as const;

/** Lists under these keys have one record a line. */
const RECORD_LISTS = new Set(['attachments', 'categories', 'tags', 'authors', 'languages']);

/** Leaves out what is undefined or an empty list, and puts short lists and records on one line. */
export function yamlDocument(data: unknown): Document {
  const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;
  const document = new Document(data, (_key: unknown, value: unknown) => (isEmptyList(value) ? undefined : value), {
    aliasDuplicateObjects: false,
  });
  visit(document, {
    Seq(_key, list, path) {
      list.flow = list.items.every(isScalar);
      const pair = path.at(-1);
      const key = pair && 'key' in pair ? String(pair.key) : '';
      for (const item of list.items) if (isMap(item)) item.flow = RECORD_LISTS.has(key);
    },
  });
  return document;
}

export function yamlText(data: unknown): string {
  return yamlDocument(data).toString(YAML_STYLE);
}
