import { isBuiltin } from 'node:module';
import { Script } from 'node:vm';
import { build } from 'esbuild';
import { ROOT } from '../project.mjs';
import { COMMON } from './settings.mjs';

/** Reaches Node's own modules with neither `import` nor `require`. */
const builtinModules = {
  name: 'builtin-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      isBuiltin(path) ? { path: path.replace(/^node:/, ''), namespace: 'builtin' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('node:${path}');`,
    }));
  },
};

/** One file that is valid both as a module and as CommonJS, so that no package.json near it matters. */
export async function bundleContact() {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    stdin: { contents: "import './src/contact/main.ts';", resolveDir: ROOT },
    banner: { js: "'use strict';\n(async () => {" },
    footer: { js: '})();' },
    plugins: [builtinModules],
  });
  const { text } = outputFiles[0];
  // Throws if syntax that only a module may have, such as `import.meta`, got in.
  new Script(text, { filename: 'contact.js' });
  return { text, inputs: Object.keys(metafile.inputs) };
}
