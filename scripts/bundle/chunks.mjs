import { basename } from 'node:path';
import { slug } from './settings.mjs';

/** Marks the names that esbuild makes up, so that they can be found and replaced. */
export const CHUNK_NAMES = 'unnamed-[hash]';

function moduleName(input) {
  return slug(input.replace(/(?<=^|\/)(?:node_modules|src|dist|lib)\/|\.[cm]?[jt]s$/g, ''));
}

/** A module is in one chunk only, so the first one is a name that no other chunk has. */
function chunkName({ entryPoint, inputs }) {
  if (entryPoint) return moduleName(entryPoint);
  const [first] = Object.keys(inputs).sort();
  return first ? `${moduleName(first)}.shared` : 'runtime';
}

/**
 * The text of each output by its file name. esbuild names a chunk by a hash, so that one edit renames every chunk
 * that leads to it; these are named after what they hold.
 */
export function nameChunks({ metafile, outputFiles }, prefix) {
  const names = new Map(
    Object.entries(metafile.outputs).map(([path, output]) => {
      const name = basename(path);
      return [name, name.startsWith('unnamed-') ? `${prefix}${chunkName(output)}.js` : name];
    }),
  );
  const files = new Map();
  for (const { path, text } of outputFiles) {
    const name = names.get(basename(path));
    if (files.has(name)) throw new Error(`Two chunks would be named ${name}.`);
    files.set(
      name,
      text.replace(/unnamed-[A-Z0-9]{8}\.js/g, (old) => names.get(old)),
    );
  }
  return files;
}
