import { z } from 'zod';
import { wordpressSiteSchema } from './wordpress-facts.ts';

const status = z
  .literal([301, 302, 307, 308, 410], 'Expected 301, 302, 307, 308 or 410')
  .describe('301 (default) and 308 are permanent, 302 and 307 temporary; 410 says that the page is gone.');
const source = z.string().describe('An old path or URL. It may have a query (`/?p=7`), or end in `*` for a prefix.');
const target = z.string().describe('A path on this site or a full URL. After a prefix, `*` stands for the rest.');

export const redirectRuleSchema = z.strictObject({
  from: z.union([source, z.array(source)], 'Expected a path, or a list of paths'),
  to: target.nullish(),
  status: status.optional(),
});

const mapValue = z.union([target, z.literal(410), redirectRuleSchema.omit({ from: true })]);
const rules = z.union([z.array(redirectRuleSchema), z.record(z.string(), mapValue)]);

/** `_redirects.yaml`: a `from: to` map or a list of rules, at the top or under `redirects`. */
export const redirectsFileSchema = z.union([
  z.array(redirectRuleSchema),
  z.object({ redirects: rules.nullish(), wordpress: wordpressSiteSchema.nullish() }).catchall(mapValue),
]);
