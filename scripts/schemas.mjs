// Writes schemas/*.schema.json from the zod schemas that validate a site.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

// Node 20 cannot run TypeScript, so the generator is bundled in memory first.
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('../src/content/schema/json-schemas.ts', import.meta.url))],
  bundle: true,
  write: false,
  format: 'esm',
  platform: 'node',
  banner: {
    js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(import.meta.url)});`,
  },
});
const { jsonSchemas } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
);

const folder = new URL('../schemas/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, text] of jsonSchemas()) writeFileSync(new URL(name, folder), text);
