import { realpathSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { walkFolder } from '../../content/walk.ts';
import { failure } from '../../core/problems.ts';
import { decodePath } from '../../core/urls.ts';

/** The files of `wp-content/uploads`, by their names in it: `2008/05/lantern.jpg`. NextGEN's are by their old paths. */
export type UploadsFolder = ReadonlyMap<string, string>;

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function listing(folder: string, prefix: string): [string, string][] {
  const { files } = walkFolder(realpathSync(folder), '.');
  return files.map(({ file, absolutePath }) => [prefix + decodePath(file.slice('./'.length)), absolutePath]);
}

/**
 * Only a file that this listing holds is ever read, so neither a name in an export nor a symbolic link can reach
 * outside the folder. `folder` may also be `wp-content`, or the one above it.
 */
export function readUploadsFolder(folder: string, oldPath: string): UploadsFolder {
  const networkFolder = /sites\/\d+/.exec(oldPath)?.[0] ?? '';
  if (!isFolder(folder)) {
    throw failure(`There is no uploads folder at ${folder}.`, 'Give --uploads a copy of wp-content/uploads.');
  }
  const uploads = ['wp-content/uploads', 'uploads'].map((name) => join(folder, name)).find(isFolder) ?? folder;
  const root = isFolder(join(uploads, networkFolder)) ? join(uploads, networkFolder) : uploads;
  const gallery = join(uploads, '../gallery');
  const hasGallery = uploads !== folder && isFolder(gallery);
  return new Map([...listing(root, ''), ...(hasGallery ? listing(gallery, posix.join(oldPath, '../gallery/')) : [])]);
}
