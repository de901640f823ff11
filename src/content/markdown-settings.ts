import { z } from 'zod';

const headingLevel = z.number().int().min(1).max(6);

const attributes = z.strictObject({
  allow: z
    .array(z.string())
    .optional()
    .describe('The only attribute names that `{…}` may set. Without it, all but `on*` are allowed.'),
});

const tableOfContents = z.strictObject({
  html_class: z.string().optional().describe('The class of the list. Default: `table-of-contents`.'),
  position: z.enum(['top', 'before-headings', 'placeholder']).optional().describe('Where it goes. Default: `top`.'),
  placeholder: z
    .string()
    .min(1)
    .optional()
    .describe('The line to replace, with `position: placeholder`. Default: `[TOC]`.'),
  style: z.enum(['bullet', 'ordered']).optional().describe('The kind of list. Default: `bullet`.'),
  min_heading_level: headingLevel.optional().describe('The highest heading to list. Default: 1.'),
  max_heading_level: headingLevel.optional().describe('The deepest heading to list. Default: 6.'),
  normalize: z
    .enum(['relative', 'flat', 'as-is'])
    .optional()
    .describe('How heading levels become nesting. Default: `relative`.'),
});

const htmlPolicy = z.enum(['allow', 'escape', 'strip']);

const themes = z.union([z.string(), z.record(z.string().regex(/^[A-Za-z0-9_-]+$/), z.string())]);

const highlight = z.strictObject({
  theme: themes
    .optional()
    .describe('One shiki theme for both colour schemes, such as `nord`; or the same as `themes`.'),
  themes: themes
    .optional()
    .describe("Themes by key. `light` and `dark` follow the site's switch; each key sets `--shiki-KEY` variables."),
  line_numbers: z.boolean().optional().describe('Number the lines of every code block. Default: false.'),
  wrapper: z
    .boolean()
    .optional()
    .describe('Put every code block in `figure.code-block`, not only those with a title. Default: false.'),
  with_gutter: z.boolean().optional().describe("Phiki's name for `line_numbers`."),
  with_wrapper: z.boolean().optional().describe("Phiki's name for `wrapper`."),
});

/** `markdown:` in `_site.yaml` and in front matter. Every key is optional, so that an entry can override a few. */
export const markdownSettingsSchema = z.object({
  html: htmlPolicy.optional().describe('What becomes of raw HTML. Default: `allow`.'),
  html_input: htmlPolicy.optional().describe("league/commonmark's name for `html`."),
  allow_unsafe_links: z
    .boolean()
    .optional()
    .describe('`false` drops `javascript:`, `vbscript:`, `file:` and most `data:` URLs. Default: true.'),
  anchors: z.boolean().optional().describe('Give headings ids and links to themselves. Default: true.'),
  external_links: z
    .boolean()
    .optional()
    .describe('Open links to other sites in a new tab, with `nofollow noopener noreferrer`. Default: true.'),
  attributes: z
    .union([z.boolean(), attributes])
    .optional()
    .describe('Attribute lists such as `{#id .class}`: `false` leaves them as text.'),
  table_of_contents: tableOfContents.optional().describe('The list that `toc: true` inserts.'),
  highlight: z.union([z.boolean(), highlight]).optional().describe('Syntax highlighting: `false` gives plain code.'),
  math: z
    .boolean()
    .optional()
    .describe('Typeset TeX between `$`, `$$`, `\\(` or `\\[`, and in `math` fences, as MathML.'),
  templates: z
    .union([z.enum(['liquid', 'hugo']), z.literal(false)])
    .optional()
    .describe(
      "Run Jekyll's and Eleventy's Liquid tags, or Hugo's shortcodes. `false` says that they are meant as text.",
    ),
  obsidian: z
    .boolean()
    .optional()
    .describe("Read Obsidian's wiki links, embeds, callouts, `==marks==` and `%%notes%%`."),
  emoji: z.boolean().optional().describe('Turn names such as `:tada:` into emoji. Default: false.'),
  smart_punctuation: z.boolean().optional().describe('Curl quotes, and make dashes and ellipses. Default: false.'),
});

export type MarkdownSettings = z.infer<typeof markdownSettingsSchema>;
