// Requests that no reader makes, and that are therefore no lost links.
import { decodePath } from '../core/urls.ts';
import { splitUrl } from './address.ts';

const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'i');

/** Whole names only: `/blog/wp-admin-tips/`, `/tag/phpmyadmin/` and `/about.php` may well be pages. */
const PROBED_PATH = anyOf(
  // Hidden files, such as .env and .git, and ways out of the root.
  /\/\.(?!well-known\/)|\/\.well-known\/(?:acme-challenge|pki-validation|traffic-advice|.*\.php)/,
  // WordPress's own programs, and the files of its themes and plugins.
  /\/wp-(?:admin|includes|json)\/|^\/wp-(?:admin|json)$|\/wp-content\/(?:(?:mu-)?plugins|themes|cache|upgrade)\//,
  /\/wp-content\/.*\.(?:php\d?|log)$|\/(?:xmlrpc|wp-(?!feed|rss|rdf|atom|commentsrss)[\w-]*)\.php|\/wlwmanifest\.xml$/,
  // Other programs' consoles.
  /^\/(?:php-?my-?admin[\d.-]*|pma|myadmin|adminer|admin(?:istrator)?|actuator|boaform|hnap1|owa|ecp|autodiscover)(?:\/|$)/,
  /^\/(?:server-status|_ignition|_profiler|telescope\/requests|manager\/html|solr\/admin|geoserver\/web|cgi-bin)(?:\/|$)/,
  /\/vendor\/phpunit\/|\/etc\/passwd/,
  /\/(?:php_?info|info|test|config(?:uration)?|admin(?:er)?|login|setup|install|shell|cmd|eval-stdin|alfa|wso|c99|r57|\w)\.php\d?$/,
  // Secrets and backups that may have been left lying about.
  /\.(?:env|sql|sqlite3?|bak|swp|orig|old|save|ini)(?:\.(?:gz|zip|bz2))?$|\.php~$/,
  /^\/(?:backups?|site|www|web|html|public_html|wordpress|db|database|dump)\.(?:zip|rar|7z|tar|tgz|tar\.gz)$/,
  /^\/(?:(?:config|credentials|secrets|composer|package|sftp-config|docker-compose)\.(?:json|ya?ml|lock)|web\.config|id_rsa)$/,
);

/** Attempts to have code run, or a file read. */
const ATTACK = anyOf(
  /\.\.[/\\]|\0|<script|<\?php|\$\{|\bunion[ +]+(?:all[ +]+)?select\b|\b(?:sleep|benchmark|md5|eval)\(/,
  /php:\/\/|allow_url_include|auto_prepend_file|xdebug_session|invokefunction|[?&]rest_route=/,
);

/** Whether a path, with or without a query, is a scanner's probe or asks for a part of WordPress's machinery. */
export function isProbe(url: string): boolean {
  const decoded = url.includes('%') ? decodePath(url) : url;
  return PROBED_PATH.test(splitUrl(decoded).path) || ATTACK.test(decoded);
}
