import type { MarkdownSettings } from '../../content/markdown-settings.ts';

type Options<Key extends keyof MarkdownSettings> = Exclude<MarkdownSettings[Key], boolean | undefined>;

export type TocSettings = Required<Options<'table_of_contents'>>;

export interface HighlightSettings {
  /** Theme names by key. */
  themes: Record<string, string>;
  lineNumbers: boolean;
  wrapper: boolean;
}

/** The settings of one document, with nothing left to default. */
export interface Settings {
  html: 'allow' | 'escape' | 'strip';
  unsafeLinks: boolean;
  anchors: boolean;
  externalLinks: boolean;
  attributes: { allow: string[] } | false;
  toc: TocSettings;
  highlight: HighlightSettings | false;
  emoji: boolean;
  smartPunctuation: boolean;
  /** These three warn of their syntax while they are unset. `false` says that it is meant as text. */
  math?: boolean;
  obsidian?: boolean;
  templates?: MarkdownSettings['templates'];
}

/** Every colour of these two, that of comments included, meets WCAG AA on its background. */
const DEFAULT_THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-default' };

const DEFAULT_TOC: TocSettings = {
  html_class: 'table-of-contents',
  position: 'top',
  placeholder: '[TOC]',
  style: 'bullet',
  min_heading_level: 1,
  max_heading_level: 6,
  normalize: 'relative',
};

/** Merges a setting that is true, false or a map of options. The entry turns it on or off; the options are combined. */
function layersOf<T extends object>(site?: T | boolean, entry?: T | boolean): [site?: T, entry?: T] | false {
  if ((entry ?? site) === false) return false;
  return [typeof site === 'object' ? site : undefined, typeof entry === 'object' ? entry : undefined];
}

function themesOf({ theme, themes }: Options<'highlight'> = {}): Record<string, string> | undefined {
  const given = [themes, theme].find((value = '') => Object.keys(value).length > 0);
  return typeof given === 'string' ? { light: given } : given;
}

function highlightSettings([site, entry]: [Options<'highlight'>?, Options<'highlight'>?]): HighlightSettings {
  return {
    themes: themesOf(entry) ?? themesOf(site) ?? DEFAULT_THEMES,
    lineNumbers: entry?.line_numbers ?? entry?.with_gutter ?? site?.line_numbers ?? site?.with_gutter ?? false,
    wrapper: entry?.wrapper ?? entry?.with_wrapper ?? site?.wrapper ?? site?.with_wrapper ?? false,
  };
}

function withoutEmpty(options: object = {}): object {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

export function mergeSettings(site: MarkdownSettings, entry: MarkdownSettings): Settings {
  const attributes = layersOf(site.attributes, entry.attributes);
  const highlight = layersOf(site.highlight, entry.highlight);
  return {
    html: entry.html ?? entry.html_input ?? site.html ?? site.html_input ?? 'allow',
    unsafeLinks: entry.allow_unsafe_links ?? site.allow_unsafe_links ?? true,
    anchors: entry.anchors ?? site.anchors ?? true,
    externalLinks: entry.external_links ?? site.external_links ?? true,
    attributes: attributes && { allow: attributes[1]?.allow ?? attributes[0]?.allow ?? [] },
    toc: { ...DEFAULT_TOC, ...withoutEmpty(site.table_of_contents), ...withoutEmpty(entry.table_of_contents) },
    highlight: highlight && highlightSettings(highlight),
    emoji: entry.emoji ?? site.emoji ?? false,
    smartPunctuation: entry.smart_punctuation ?? site.smart_punctuation ?? false,
    math: entry.math ?? site.math,
    obsidian: entry.obsidian ?? site.obsidian,
    templates: entry.templates ?? site.templates,
  };
}
