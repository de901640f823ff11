import { z } from 'zod';

/** `markdown:` in `_site.yaml` and in front matter. Every key is optional, so that an entry can override a few. */
export const markdownSettingsSchema = z.object({
  html: z.enum(['allow', 'escape', 'strip']).optional(),
  allow_unsafe_links: z.boolean().optional(),
  anchors: z.boolean().optional(),
});

export type MarkdownSettings = z.infer<typeof markdownSettingsSchema>;
