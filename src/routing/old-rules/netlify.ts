// Netlify's `_redirects`: `FROM [name=value…] TO [STATUS[!]] [conditions]`.
import { prefixRule, rule } from './convert.ts';
import type { Conversion, OldRule } from './types.ts';

const ADDRESS = /^(?:\/|https?:\/\/)/i;

export const NETLIFY_RULE = /^[ \t]*(?:\/|https?:\/\/)\S*(?:[ \t]+\S+=\S*)*[ \t]+(?:\/|https?:\/\/)/m;

function convert([from = '', ...words]: string[]): Conversion {
  const at = words.findIndex((word) => ADDRESS.test(word));
  if (!ADDRESS.test(from) || at < 0) return 'It is not two addresses';
  const query = words.slice(0, at).join('&');
  const [target = '', ...options] = words.slice(at);
  const status = /^\d{3}!?$/.test(options[0] ?? '') ? Number.parseInt(options.shift() ?? '', 10) : 301;
  if (options.length > 0) return `It depends on ${options.join(' ')}`;
  if (/\/:|\*./.test(from.replace(ADDRESS, '/')) || query.includes(':'))
    return 'It has a placeholder, or a `*` before its end';
  if (!from.endsWith('*')) return rule(query ? `${from}?${query}` : from, target, status);
  if (query) return 'It has both a `*` and a query';
  return prefixRule(from.slice(0, -1), target.replaceAll(':splat', '$$1'), status);
}

export function readNetlify(content: string): OldRule[] {
  return content.split('\n').flatMap((whole, index) => {
    const text = whole.replace(/(?:^|\s)#.*/, '').trim();
    return text ? [{ line: index + 1, text, conversion: convert(text.split(/\s+/)), order: 'netlify' }] : [];
  });
}
