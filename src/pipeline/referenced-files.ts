import type { Entry, SiteConfig } from '../content/model.ts';
import { type ReferenceTable, resolveReference } from '../content/references.ts';
import type { Episodes } from '../render/pages/episodes.ts';
import type { Menus } from '../render/pages/menus.ts';
import type { Documents } from './documents.ts';

interface Referrers extends Pick<Documents, 'documentOf'> {
  config: SiteConfig;
  published: Entry[];
  references: ReferenceTable;
  menus: Menus;
  episodes: Episodes;
}

/** The media and static files that published text, featured images and the configuration point at. */
export function referencedFiles({
  config,
  published,
  references,
  documentOf,
  menus,
  episodes,
}: Referrers): Set<string> {
  const resolve = (from: string, written: string | undefined): (string | undefined)[] =>
    written ? [resolveReference(references, from, written).mediaFile] : [];
  const files = published.flatMap((entry) => [
    ...resolve(entry.file, entry.image),
    ...documentOf(entry).links.map(({ reference }) => reference.mediaFile),
  ]);
  const others = [...menus.links, ...episodes.links.values(), episodes.artwork].map(
    (link) => link?.reference.mediaFile,
  );
  return new Set(
    [...files, ...others, ...resolve(config.file, config.author?.avatar)].filter((file) => file !== undefined),
  );
}
