/** Whether the owner's globs leave a file out. As in `.gitignore`, a glob without a slash matches at any depth. */
export async function excludedBy(globs: string[]): Promise<(file: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const matcherOf = (list: string[]): ((name: string) => boolean) => picomatch(list.flatMap(expand), { dot: true });
  const excluded = matcherOf(globs.filter((glob) => !glob.startsWith('!')));
  const kept = matcherOf(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (file) => {
    const names = [file, file.replace(/^content\//, '')];
    return names.some((name) => excluded(name)) && !names.some((name) => kept(name));
  };
}

function expand(written: string): string[] {
  const glob = written.normalize('NFC').replace(/\/$/, '');
  const anchored = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
  return anchored ? [anchored, `${anchored}/**`] : [];
}
