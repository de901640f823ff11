// Parsers for flags and inputs. Each throws an error whose message completes "… must be".
import { isIPv6 } from 'node:net';

export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= min && value <= max) return value;
    throw new Error(
      `a whole number ${max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`}`,
    );
  };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): (text: string) => Choice {
  return (text) => {
    const choice = choices.find((name) => name === text.toLowerCase());
    if (choice) return choice;
    throw new Error(`${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`);
  };
}

export function nonEmpty(text: string): string {
  if (text.trim()) return text;
  throw new Error('something other than empty');
}

export function webAddress(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new Error('an address such as https://example.com');
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i;

/** Without an offset the time is UTC, so that the machine's zone never changes a build. */
export function isoTime(text: string): Date {
  const [, day, time = '00:00', offset = 'Z'] = ISO_TIME.exec(text) ?? [];
  const date = new Date(`${day}T${time}${offset}`);
  // JavaScript reads 30 February as a day in March.
  if (day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)) return date;
  throw new Error('an ISO 8601 time such as 2026-04-03T12:00:00Z');
}

export function permalinkStructure(text: string): string {
  if (text === 'plain' || text === '') return '';
  if (/%post(?:name|_id)%/.test(text)) return text.replace(/^\/?/, '/');
  throw new Error('a structure such as /%year%/%postname%/, or plain');
}

export function timeZone(text: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone: text });
    return text;
  } catch {
    throw new Error('a time zone such as Europe/Warsaw');
  }
}

export function nameList(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export function repositoryName(text: string): string {
  if (/^\w[\w.-]*\/(?!\.+$)[\w.-]+$/.test(text)) return text;
  throw new Error('a repository as owner/name');
}

export function sshHost(text: string): string {
  const host = text.replace(/^\[(.*)\]$/, '$1');
  if (/^[a-z\d][a-z\d.-]*$/i.test(host) || isIPv6(host)) return host;
  throw new Error('a hostname or an address alone; a port goes in --ssh-port');
}

/** Also keeps git from reading it as an option or as a refspec. */
export function gitRef(text: string): string {
  if (!/^[-+]|[\s:~^?*[\\]/.test(text)) return text;
  throw new Error('a branch, a tag, a full commit SHA, or a ref such as refs/pull/1/head');
}
