import { realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { SOURCE_FOLDERS } from '../../core/source-folders.ts';

/** What `site.config.mjs` may import, and the texts that a symbolic link may bring into the site's own folders. */
const SOURCE_ELSEWHERE = /\.(?:[cm]?js|json|md|markdown|ya?ml|liquid|s?css)$/i;
const EDITOR_FILE = /(?:~|\.sw[a-p]|\.tmp|[/\\](?:4913|\.#.*|#.*#|\.DS_Store))$/;
/** An editor's save is several events; they come well within this many milliseconds. */
const SETTLE = 15;

export interface Watcher {
  close(): Promise<void>;
}

/** Watches the site's own folders, and the files beside them that it may use. */
export async function watchSite(
  site: string,
  onChange: () => void,
  onError: (error: unknown) => void,
): Promise<Watcher> {
  // Links are not followed, and the site's folder may itself be one.
  const root = realpathSync(site);
  const isIgnored = (path: string, isFile: boolean): boolean => {
    const parts = relative(root, path).split(sep);
    if (EDITOR_FILE.test(path) || parts.includes('.git')) return true;
    if (SOURCE_FOLDERS.includes(parts[0] ?? '')) return false;
    const isElsewhere = parts.some(
      (part) => part.startsWith('.') || ['node_modules', 'build', 'public'].includes(part),
    );
    return isElsewhere || (isFile && !SOURCE_ELSEWHERE.test(path));
  };
  let timer: NodeJS.Timeout | undefined;
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE);
  };
  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    atomic: false,
    ignored: (path, stats) => isIgnored(path, stats?.isFile() ?? false),
  });
  watcher.on('all', changed).on('error', onError);
  // chokidar drops a change that closely follows another, which may be the one that completes the file.
  watcher.on(
    'raw',
    (event, name) => event === 'change' && /\.\w+$/.test(name ?? '') && !EDITOR_FILE.test(`/${name}`) && changed(),
  );
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
