// A target's host is someone's home address, and a public repository's logs are public. The runner masks a secret
// only whole, so not the host within `target`.
import { isIP } from 'node:net';
import { getInput, setSecret } from '@actions/core';

const MASK = '***';
/** The runner masks inside words too, so a shorter name, such as `pi`, would garble the whole log. */
const MIN_RUNNER_MASK = 5;
const ADDRESS = /(?<![\w.:])(?:\d{1,3}(?:\.\d{1,3}){3}(?!\.?\w)|[\da-f]{0,4}(?::[\da-f]{0,4}){2,8}(?!\w))/gi;

let hosts: string[] = [];
let siteName: string | undefined;

/** Lenient, because the complaint about a mistyped address quotes it. */
function hostIn(address: string): string[] {
  const text = address.trim().replace(/^\w+:\/\//, '');
  const rest = text.replace(/^[^/:]*@/, '');
  const unbracketed = rest.split(/:?\//)[0] ?? '';
  const host = isIP(unbracketed) ? unbracketed : /^\[([^\]]+)\]?|^[^\s/:]+/.exec(rest)?.findLast(Boolean);
  return host ? [host] : [];
}

/** From now on, `hideHosts` hides the target's host and the jump hosts. */
export function learnHosts(): void {
  const target = getInput('target');
  const addresses = [...(/^[^/]*[:@]/.test(target) ? [target] : []), ...getInput('ssh-jump').split(',')];
  hosts = addresses.flatMap(hostIn).sort((a, b) => b.length - a.length);
  siteName = undefined;
}

/**
 * Has the runner mask the hosts too, for later steps. That cannot be undone, so it waits for the site's address: a mask
 * within that would hide the site's own name, and GitHub would drop the output `url`.
 */
export function maskHosts(siteUrl = ''): void {
  siteName = URL.parse(siteUrl)?.hostname.replace(/^\[|\]$/g, '');
  for (const host of hosts) {
    if (host.length >= MIN_RUNNER_MASK && !siteUrl.toLowerCase().includes(host.toLowerCase())) setSecret(host);
  }
}

/** A failed connection names the addresses that a host resolved to, with a port, so those go too. */
function hideAddresses(text: string): string {
  return text.replace(ADDRESS, (found: string, at: number) => {
    const address = [found, found.replace(/:\d*$/, '')].find((part) => isIP(part) && /\d/.test(part));
    const isResolved = /\bE[A-Z]+ $/.test(text.slice(Math.max(0, at - 20), at));
    if (!address || address === siteName || (/^(?:127\.|::1$)/.test(address) && !isResolved)) return found;
    return MASK + found.slice(address.length);
  });
}

export function hideHosts(text: string): string {
  if (hosts.length === 0) return text;
  const hide = (shown: string, host: string): string => {
    const literal = host.replace(/[^\p{L}\d]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
    // A name of one word may also be a file's or a folder's.
    const before = /[.:]/.test(host) ? '[\\w.-]' : '[\\w.-]|(?<!/)/';
    return shown.replace(new RegExp(`(?<!${before})${literal}(?![\\w-]|\\.\\w)`, 'giu'), MASK);
  };
  return hideAddresses(hosts.filter((host) => host.toLowerCase() !== siteName).reduce(hide, text));
}
