import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** The path of Node 24, which runners have; of the oldest supported Node 20; or of Debian 12's Node 18. */
export function nodeBinary(major) {
  const variable = `NODE_${major}_BINARY`;
  const installed = `../nodes/node_modules/node-${major}-${process.platform}-${process.arch}/bin/node`;
  const path = process.env[variable] ?? resolve(import.meta.dirname, installed);
  if (!existsSync(path)) throw new Error(`Node ${major} is not at ${path}. Run \`npm test\`, or set ${variable}.`);
  return path;
}
