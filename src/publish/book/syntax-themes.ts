import { baseName } from '../../base/paths.ts';

// One chunk for all of them, so that storing the app for offline use takes one more file.
const THEMES = import.meta.glob<string>('../../../node_modules/highlight.js/styles/**/*.min.css', {
  query: '?raw',
  import: 'default',
  eager: true,
  exhaustive: true,
});

/** By names such as `nord` and `base16/ocean`. The base16 ones come last, so the others win a tie. */
const STYLES = new Map(
  Object.entries(THEMES)
    .map(([path, css]) => [path.replace(/^.*\/styles\/|\.min\.css$/g, ''), css] as const)
    .sort(([a], [b]) => Number(a.includes('/')) - Number(b.includes('/'))),
);

export const THEME_NAMES: readonly string[] = [...STYLES.keys()];

/** Older names differ in their punctuation: `solarized_light` is now `base16/solarized-light`. */
const bare = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/**
 * A highlight.js theme, pointed at our markup; null when there is none of that name. `block` selects
 * what gets the background.
 */
export function syntaxTheme(name: string, block = ':is(.listing, pre.code)'): string | null {
  const wanted = name.startsWith('base16/') ? `base16${bare(baseName(name))}` : bare(name);
  const named = new Map([...STYLES].map(([each, css]) => [bare(each), css]));
  const css = named.get(wanted) ?? named.get(`base16${wanted}`);
  if (css === undefined) return null;
  return css
    .replace(/url\([^)]*\)/g, '')
    .replaceAll('.hljs-', '.h-')
    .replace(/\.hljs\b/g, block);
}

/** By the green in its background, which is most of a colour's brightness. */
export function isDarkTheme(name: string): boolean {
  const background = /(?:--hljs-bg:|\.hljs\{[^}]*?background(?:-color)?:[^;}]*?)#([\da-f]+)/i;
  const hex = background.exec(STYLES.get(name) ?? '')?.[1] ?? 'fff';
  return parseInt(hex.charAt(hex.length < 6 ? 1 : 2), 16) < 8;
}
