import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toEntryDate } from '../../content/dates.ts';
import { packagePath } from '../../core/package-files.ts';
import { createFile } from './create-file.ts';

export interface StarterSettings {
  baseUrl: string;
  timezone: string;
  now: Date;
}

const CONFIGURATION = { 'content/_site.yaml': 'site.yaml' };
const SAMPLES = { 'content/blog/hello-world/index.md': 'post.md', 'content/pages/about/index.md': 'about.md' };
const REPOSITORY = { '.github/workflows/publish.yml': 'publish.yml', '.gitignore': 'gitignore' };

/** Each file to write, with its name in `starter/`. A site that has content gets no samples, which could collide. */
function wantedFiles(site: string): Record<string, string> {
  const content = join(site, 'content');
  const names = existsSync(content) ? readdirSync(content, { recursive: true, encoding: 'utf8' }) : [];
  return {
    ...(names.some((name) => /^_site\.yml$/i.test(name)) ? {} : CONFIGURATION),
    ...(names.some((name) => /\.(?:md|markdown)$/i.test(name)) ? {} : SAMPLES),
    ...REPOSITORY,
  };
}

function starterText(name: string, { baseUrl, timezone, now }: StarterSettings): string {
  return readFileSync(packagePath(`starter/${name}`), 'utf8')
    .replace('{base_url}', () => new URL(baseUrl).href.replace(/\/$/, ''))
    .replace('{timezone}', timezone)
    .replace('{date}', toEntryDate(now.getTime(), timezone).day);
}

/** Writes the files of a small site that are missing, and says which it wrote and which were there. */
export function initSite(site: string, settings: StarterSettings): { created: string[]; kept: string[] } {
  const created: string[] = [];
  const kept: string[] = [];
  for (const [file, name] of Object.entries(wantedFiles(site))) {
    (createFile(join(site, file), starterText(name, settings)) ? created : kept).push(file);
  }
  return { created, kept };
}
