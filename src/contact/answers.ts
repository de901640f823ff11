import type { FieldFault, FieldFaults } from './fields.ts';
import { TEXTS } from './texts.ts';

const STATUS = {
  accepted: 200,
  unreadable: 400,
  foreign_origin: 403,
  not_found: 404,
  wrong_method: 405,
  too_large: 413,
  wrong_type: 415,
  invalid_fields: 422,
  challenge_failed: 422,
  too_many: 429,
  unavailable: 503,
} as const;

export type Code = keyof typeof STATUS;
export type Language = keyof typeof TEXTS;

/** The result of a request, before it is worded in the visitor's language. */
export interface Outcome {
  code: Code;
  faults?: FieldFaults;
  /** Seconds. */
  retryAfter?: number;
}

export interface Answer {
  status: number;
  headers: Record<string, string | number>;
  body: string;
}

/** `pl-PL` gives Polish; a language that we lack gives English. */
export function languageOf(locale: string | undefined): Language {
  const primary = locale?.toLowerCase().split(/[-_]/, 1)[0] ?? '';
  return Object.hasOwn(TEXTS, primary) ? (primary as Language) : 'en';
}

function describeFault(fault: FieldFault, language: Language): string {
  const text = TEXTS[language][fault.kind];
  return 'limit' in fault ? text.replace('{limit}', String(fault.limit)) : text;
}

export function answerFor({ code, faults, retryAfter }: Outcome, language: Language): Answer {
  const errors =
    faults && Object.fromEntries(Object.entries(faults).map(([name, fault]) => [name, describeFault(fault, language)]));
  const body = JSON.stringify({ ok: code === 'accepted', code, message: TEXTS[language][code], errors });
  const headers: Answer['headers'] = {
    'Content-Type': 'application/json; charset=utf-8',
    'Content-Length': Buffer.byteLength(body),
    'Content-Language': language,
    'Cache-Control': 'no-store',
  };
  if (retryAfter) headers['Retry-After'] = retryAfter;
  if (code === 'wrong_method') headers.Allow = 'POST';
  return { status: STATUS[code], headers, body };
}
