// Runs the table's steps. Only a request that has a query or finds no file gets here.
// The locations that steps jump to have no first slash, so no request can name them.
import { rawSubjectPattern } from '../redirects/match.ts';
import type { RedirectTable, Step, Subject } from '../redirects/table.ts';
import { answerText, FOUND, KEY } from './redirect-maps.ts';
import { block, comment, mapVariable, quote, set, when } from './syntax.ts';

const SUBJECTS: Record<Subject, string> = { query: '$sa_q', path: '$sa_p', raw: mapVariable('raw') };
const HIT = '$sa_hit';
const DROP = '$sa_drop';
const FOLDER = '$sa_dir';
const URI = '$sa_uri';
const ANSWER = 'rewrite ^ redirect-answer last;';

const MIN_DROPS = 8;

/** Removes one parameter from `&NAMES& &QUERY` if its name is among the names. */
const DROP_ONE = String.raw`(?i)^([^ ]*&([^&= ]+)[&=][^ ]* [^ ]*?)&\2(?:=[^&]*)?(?![^&])(.*)$`;

function stepLines({ about, subject, pattern, exactCase, key, answer, drop, folder }: Step): string[] {
  const test = (...actions: string[]): string =>
    when(SUBJECTS[subject], exactCase ? pattern : `(?i)${pattern}`, ...(drop ? [set(DROP, drop)] : []), ...actions);
  const give = answer ? [set(HIT, answerText(answer)), ANSWER] : [ANSWER];
  return [
    '',
    comment(about),
    ...(folder ? [when(SUBJECTS.path, folder.pattern, set(FOLDER, folder.path))] : []),
    ...(key === undefined
      ? [test(...give)]
      : [test(set(KEY, key), `set ${HIT} ${FOUND};`), `if (${HIT}) { ${give.join(' ')} }`]),
  ];
}

function startLines(uri: string): string[] {
  return [
    `set ${HIT} ""; set ${DROP} ""; set ${FOLDER} "";`,
    when(uri, '^(.*?)(?:/(?:index\\.html)?)?$', set(SUBJECTS.path, '$1')),
  ];
}

function queryLines(steps: Step[]): string[] {
  if (steps.length === 0) return [];
  return [
    '# A query can name an old page even where the path is live. Without a match, the request goes on as it came.',
    `if ($args != "") { set ${URI} $uri; rewrite ^ redirect-query last; }`,
    ...block('location = redirect-query', [
      ...startLines(URI),
      set(SUBJECTS.query, `$args ${SUBJECTS.path}`),
      ...steps.flatMap(stepLines),
      '',
      `rewrite ^ ${URI} last;`,
    ]),
    '',
  ];
}

function missingLines({ basePath }: RedirectTable, steps: Step[]): string[] {
  const addSlash = `return 301 ${quote(`${basePath}${SUBJECTS.raw}/$is_args$args`)};`;
  return [
    ...block('location @folder', [
      ...['html', 'xml'].map((type) => `if (-f $request_filename/index.${type}) { ${addSlash} }`),
      'try_files "" @missing;',
    ]),
    '',
    ...block('location @missing', [
      ...(steps.length > 0 ? [...startLines('$uri'), ...steps.flatMap(stepLines), ''] : []),
      'return 404;',
    ]),
  ];
}

export function rawPathMap({ basePath }: RedirectTable): string[] {
  return [
    '# The path as it was sent, which is safe to repeat in a Location.',
    ...block(`map $request_uri ${SUBJECTS.raw}`, [`${quote(`~${rawSubjectPattern(basePath)}`)} /$1;`]),
  ];
}

/** After a prefix, `/old/post` leads to `/new/post/` if that is a page. */
function folderSlashLines(): string[] {
  return [
    set(KEY, ''),
    `if (-f $document_root${FOLDER}/index.html) { ${set(KEY, `${FOLDER} ${HIT}`)} }`,
    when(KEY, '^/.* (\\d+ [^ ?#]*(?<!/|\\.html))([?#][^ ]*)?$', set(HIT, '$1/$2')),
  ];
}

/** nginx has no loops, so the line that drops one parameter is repeated. */
function parameterLines(steps: Step[]): string[] {
  const repeats = Math.max(MIN_DROPS, ...steps.map(({ pattern }) => pattern.split('(?=').length));
  return [
    '# Pass the query on, without the parameters that were matched or that the target sets.',
    when(HIT, '^[^#?]*\\?([^#]*)', set(DROP, `${DROP}&$1`)),
    set(DROP, `&${DROP}& &$args`),
    ...Array.from({ length: repeats }, () => when(DROP, DROP_ONE, set(DROP, '$1$3'))),
    when(DROP, ' &*+(.+)$', set(HIT, `${HIT} $1`)),
    when(HIT, '^(\\d+ [^ ?#]*\\?[^ #]*)([^ ]*) (.+)$', set(HIT, '$1&$3$2')),
    when(HIT, '^(\\d+ [^ #]*)([^ ]*) (.+)$', set(HIT, '$1?$3$2')),
  ];
}

function answerLines(steps: Step[]): string[] {
  return block('location = redirect-answer', [
    ...[404, 410].map((status) => `if (${HIT} = ${status}) { return ${status}; }`),
    ...(steps.some(({ folder }) => folder) ? folderSlashLines() : []),
    ...parameterLines(steps),
    ...[301, 302, 307, 308].map((status) => when(HIT, `^${status} (.*)$`, `return ${status} "$1";`)),
    'return 500;',
  ]);
}

export function redirectLocations(table: RedirectTable): string[] {
  const { steps } = table;
  return [
    ...queryLines(steps.filter(({ subject }) => subject === 'query')),
    ...missingLines(
      table,
      steps.filter(({ subject }) => subject !== 'query'),
    ),
    ...(steps.length > 0 ? ['', ...answerLines(steps)] : []),
  ];
}
