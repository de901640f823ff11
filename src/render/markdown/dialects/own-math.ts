// A site may typeset formulas in its own way, and then its TeX is no mistake.
import type { Theme } from '../../theme/theme.ts';
import type { Document } from '../document.ts';
import type { SitePlugins } from '../site-plugins.ts';

const known = new WeakMap<Theme, boolean>();

export function loadsMathScript(theme: Theme): boolean {
  const loads =
    known.get(theme) ?? [...theme].some(([name, { text }]) => name.endsWith('.liquid') && /mathjax|katex/i.test(text));
  known.set(theme, loads);
  return loads;
}

/** A plugin such as remark-math gets the formulas even where `math` is set. A script in a layout, only where it is not. */
export function mathSetting({ settings, setup }: Document, { remark, rehype }: SitePlugins): boolean | undefined {
  if ([...remark, ...rehype].some(({ label }) => /math|katex/i.test(label))) return false;
  return settings.math ?? (loadsMathScript(setup.theme) ? false : undefined);
}
