import { z } from 'zod';
import { text } from './fields.ts';

const address = z.string().describe('A path such as `/about/`, a file under `content/`, or a full URL.');
const link = {
  label: text.optional().describe("Default: the page's title."),
  title: text.optional().describe('The same as `label`.'),
  name: text.optional().describe('The same as `label`.'),
  url: address.optional(),
};
const child = z.union([address, z.strictObject(link)]);
const items = z.array(z.union([address, z.strictObject({ ...link, children: z.array(child).optional() })]));

/** A list of items, or one for each language. */
export const menuSchema = z.union([items, z.record(z.string(), items)]);

export type WrittenMenu = z.output<typeof items>;
