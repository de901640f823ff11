import { setOutput } from '@actions/core';
import { countUrls } from '../report/describe.ts';
import type { Outcome } from './commands.ts';

export function setOutputs({ manifest, deploy, status, output }: Outcome): void {
  const counts = manifest && countUrls(manifest);
  const outputs = {
    url: manifest?.baseUrl ?? deploy?.baseUrl ?? status?.url,
    release: deploy?.release ?? status?.release,
    changed: deploy?.changed ?? false,
    pages: counts?.pages,
    redirects: counts?.redirects,
    output,
    'next-publish-at': manifest?.nextPublishAt,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '');
}
