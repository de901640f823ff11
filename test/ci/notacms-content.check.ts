import { join } from 'node:path';
import { expect, test } from 'vitest';
import { load } from '../content/support.ts';
import { PROJECT } from '../support/folders.ts';

test('a notACMS site loads with nothing but notices', async () => {
  const { entries, problems } = await load(join(PROJECT, '../shared/notacms/site'));
  expect(entries.filter(({ status }) => status === 'published')).toHaveLength(13);
  expect(problems.map(({ severity }) => severity)).toEqual(['notice', 'notice']);
});
