import { posix } from 'node:path';

export const UNKNOWN_TYPE = 'application/octet-stream';

const OFFICE = 'application/vnd.openxmlformats-officedocument';

/** Sent as UTF-8, and compressed. */
export const TEXT_TYPES: Record<string, string> = {
  'text/html': 'html htm',
  'text/css': 'css',
  'text/javascript': 'js mjs',
  'text/plain': 'txt asc log',
  'text/markdown': 'md markdown',
  'text/csv': 'csv',
  'text/calendar': 'ics',
  'text/vcard': 'vcf',
  'text/vtt': 'vtt',
  'application/json': 'json map',
  'application/ld+json': 'jsonld',
  'application/geo+json': 'geojson',
  'application/manifest+json': 'webmanifest',
  'application/xml': 'xml opml',
  'application/rss+xml': 'rss',
  'application/atom+xml': 'atom',
  'application/gpx+xml': 'gpx',
  'application/xhtml+xml': 'xhtml',
  'application/xslt+xml': 'xsl xslt',
};

export const OTHER_COMPRESSED_TYPES: Record<string, string> = {
  'image/svg+xml': 'svg',
  'image/x-icon': 'ico',
  'application/wasm': 'wasm',
  'font/ttf': 'ttf',
  'font/otf': 'otf',
};

/** Pagefind's own files are not here: they are compressed already, and it reads them as bytes. */
const BINARY_TYPES: Record<string, string> = {
  'image/jpeg': 'jpg jpeg jpe',
  'image/png': 'png',
  'image/apng': 'apng',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/avif': 'avif',
  'image/heic': 'heic',
  'image/jxl': 'jxl',
  'image/bmp': 'bmp',
  'image/tiff': 'tif tiff',
  'font/woff': 'woff',
  'font/woff2': 'woff2',
  'audio/mpeg': 'mp3',
  'audio/mp4': 'm4a m4b',
  'audio/aac': 'aac',
  'audio/ogg': 'ogg oga opus',
  'audio/flac': 'flac',
  'audio/wav': 'wav',
  'video/mp4': 'mp4 m4v',
  'video/webm': 'webm',
  'video/ogg': 'ogv',
  'video/quicktime': 'mov',
  'video/mpeg': 'mpg mpeg',
  'video/x-msvideo': 'avi',
  'application/pdf': 'pdf',
  'application/epub+zip': 'epub',
  'application/zip': 'zip',
  'application/gzip': 'gz tgz',
  'application/x-tar': 'tar',
  'application/rtf': 'rtf',
  'application/msword': 'doc',
  'application/vnd.ms-excel': 'xls',
  'application/vnd.ms-powerpoint': 'ppt',
  'application/vnd.oasis.opendocument.text': 'odt',
  'application/vnd.oasis.opendocument.spreadsheet': 'ods',
  'application/vnd.oasis.opendocument.presentation': 'odp',
  [`${OFFICE}.wordprocessingml.document`]: 'docx',
  [`${OFFICE}.spreadsheetml.sheet`]: 'xlsx',
  [`${OFFICE}.presentationml.presentation`]: 'pptx',
};

export const TYPES = Object.entries({ ...TEXT_TYPES, ...OTHER_COMPRESSED_TYPES, ...BINARY_TYPES });
const BY_EXTENSION = new Map(TYPES.flatMap(([type, names]) => names.split(' ').map((name) => [`.${name}`, type])));

/** The `Content-Type` that nginx sends for a file. */
export function contentTypeOf(name: string): string {
  const type = BY_EXTENSION.get(posix.extname(name).toLowerCase()) ?? UNKNOWN_TYPE;
  return type in TEXT_TYPES ? `${type}; charset=utf-8` : type;
}
