import type { SMTPTransportOptions } from 'nodemailer/lib/smtp-transport';

const FORM = 'Write it as smtps://USER:PASSWORD@mail.example.com, with / ? # % in the password as %2F %3F %23 %25.';
const SWITCHES = ['secure', 'requireTLS', 'ignoreTLS', 'tls.rejectUnauthorized'];
const NAMES = ['name', 'tls.servername'];

function credentialsOf({ username, password }: URL): { user: string; pass: string } | undefined {
  if (!username && !password) return undefined;
  if (!username || !password) throw new Error(`needs both a user and a password, or neither. ${FORM}`);
  try {
    return { user: decodeURIComponent(username), pass: decodeURIComponent(password) };
  } catch {
    throw new Error(`has a stray % sign. ${FORM}`);
  }
}

function checkParameters(query: URLSearchParams): void {
  for (const [name, value] of query) {
    if (SWITCHES.includes(name) ? value === 'true' || value === 'false' : NAMES.includes(name)) continue;
    throw new Error(`may have only these parameters: ${SWITCHES.join(', ')} (true or false), ${NAMES.join(', ')}.`);
  }
}

/**
 * Read here and not by nodemailer, whose URLs can also turn on logging of whole messages.
 * No error quotes the URL, since it holds the password.
 */
export function parseSmtpUrl(text: string): SMTPTransportOptions {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.pathname.length > 1 || url.hash) {
    throw new Error(`is not an smtp:// or smtps:// URL. ${FORM}`);
  }
  const query = url.searchParams;
  checkParameters(query);
  const auth = credentialsOf(url);
  const secure = url.protocol === 'smtps:' || url.port === '465' || query.get('secure') === 'true';
  const requireTLS = auth !== undefined || query.get('requireTLS') === 'true';
  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port) || (secure ? 465 : 587),
    name: query.get('name') ?? undefined,
    auth,
    secure,
    requireTLS,
    ignoreTLS: !requireTLS && query.get('ignoreTLS') === 'true',
    tls: {
      // When TLS is optional, accept any certificate: a local relay's is often self-signed.
      rejectUnauthorized: (secure || requireTLS) && query.get('tls.rejectUnauthorized') !== 'false',
      ...(query.has('tls.servername') && { servername: query.get('tls.servername') ?? '' }),
    },
  };
}
