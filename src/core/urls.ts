// A *path* is decoded, in NFC and without the base path: `/blog/żółć/`.
// A *URL* is what goes into a page: `/base/blog/%C5%BC%C3%B3%C5%82%C4%87/`.

const PLAIN_PATH = /^[\w\-./~]*$/;

export function encodePath(path: string): string {
  if (PLAIN_PATH.test(path)) return path;
  // Parentheses and quotes are legal, but end a URL in Markdown, CSS and some mail programs.
  const encode = (segment: string): string =>
    encodeURIComponent(segment.toWellFormed()).replace(
      /[!'()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  return path.split('/').map(encode).join('/');
}

/** Decodes what can be decoded; a stray `%` stays as it is. */
export function decodePath(url: string): string {
  const decoded = url.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
  return decoded.normalize('NFC');
}

/** `/notes` of `https://example.com/notes/`, and empty for a site at the root. */
export function basePathOf(baseUrl: string): string {
  return URL.parse(baseUrl)?.pathname.replace(/\/+$/, '') ?? '';
}

export function urlOf({ basePath }: { basePath: string }, path: string): string {
  return basePath + encodePath(path);
}

/** Takes a URL that is ready for an `href`. */
export function absolute({ origin }: { origin: string }, url: string): string {
  return url.startsWith('/') && !url.startsWith('//') ? origin + url : url;
}

/** Orders by code unit, so that the machine's locale never changes a build. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Paths whose name changes with their content, and which may therefore be cached for ever. */
export const HASHED_PATH =
  /^\/(?:assets\/.+\.[0-9a-f]{12}\.[a-z0-9]+|pagefind\/.+\.pf_(?:fragment|index|filter|meta))$/;
