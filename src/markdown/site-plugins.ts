import type { Problem } from '../core/problems.ts';

export interface SitePlugins {
  filters: Record<string, (...values: unknown[]) => unknown>;
  fingerprint: string;
  problems: Problem[];
}

export async function loadSitePlugins(_siteRoot: string): Promise<SitePlugins> {
  return { filters: {}, fingerprint: '', problems: [] };
}
