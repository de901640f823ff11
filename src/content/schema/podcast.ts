import { z } from 'zod';
import { text } from './fields.ts';

/** `podcast` in `_site.yaml`. */
export const podcastSchema = z.looseObject({
  title: text.optional().describe("Default: the site's name."),
  description: text.optional().describe("Default: the site's description."),
  author: text.optional().describe("Default: the site's author."),
  email: text.optional().describe('Directories write here to check who owns the show. It is public.'),
  image: z.string().optional().describe('Square artwork, 1400 to 3000 pixels wide.'),
  category: text.optional().describe("One of Apple's, such as `Technology` or `Arts > Books`."),
  explicit: z.boolean().optional().describe('Default: false.'),
});

export type PodcastSettings = z.output<typeof podcastSchema>;

/** `enclosure` in front matter, for editors. `enclosureOf` reads it. */
export const enclosureSchema = z
  .union([
    z.string(),
    z.looseObject({
      url: z.string(),
      length: z.int().optional().describe('In bytes, for a file on another site.'),
      type: z.string().optional().describe("Such as `audio/mpeg`. Default: by the file's name."),
      duration: text.optional().describe('`1:02:03`, or seconds.'),
    }),
  ])
  .describe("An episode's file, for a player and for the feeds.");
