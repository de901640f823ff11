import { z } from 'zod';

/** Text, or a number read as text, as in `title: 1984`. */
export const text = z.union([z.string(), z.number()]).transform(String);

export const textOrList = z.union([text, z.array(text)]);

/** Text that passes `test`, or is empty. `expected` finishes the sentence "It must be …". */
export function checkedText(test: (value: string) => boolean, expected: string, hint: string): z.ZodString {
  return z.string().refine((value) => value === '' || test(value), { error: expected, params: { hint } });
}

export function isWebUrl(value: string): boolean {
  return /^https?:\/\/[^\s/]\S*$/i.test(value) && URL.canParse(value);
}
