/** `import script from './name.sh' with { type: 'text' }` gives the file's text. */
declare module '*.sh' {
  const text: string;
  export default text;
}
