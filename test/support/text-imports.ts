/** Lets vitest import a shell script as text. esbuild understands `with { type: 'text' }`, but Vite does not. */
export const textImports = {
  name: 'text-imports',
  transform: (text, path) => (path.endsWith('.sh') ? `export default ${JSON.stringify(text)};` : undefined),
};
