// Writes schemas/*.schema.json from the zod schemas that validate a site.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importTypeScript } from './import-typescript.mjs';
import { ROOT } from './project.mjs';

const { jsonSchemas } = await importTypeScript('src/content/schema/json-schemas.ts');
const folder = join(ROOT, 'schemas');
mkdirSync(folder, { recursive: true });
for (const [name, text] of jsonSchemas()) writeFileSync(join(folder, name), text);
