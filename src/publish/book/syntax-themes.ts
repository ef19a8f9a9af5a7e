import { baseName } from '../../base/paths.ts';

// One chunk for all of them, so that storing the app for offline use takes one more file.
const THEMES = import.meta.glob<string>('../../../node_modules/highlight.js/styles/**/*.min.css', {
  query: '?raw',
  import: 'default',
  eager: true,
  exhaustive: true,
});

/** Older names differ in their punctuation: `solarized_light` is now `base16/solarized-light`. */
const bare = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** A highlight.js theme, pointed at our markup; null when there is none of that name. */
export function syntaxTheme(name: string): string | null {
  const wanted = name.startsWith('base16/') ? `base16${bare(baseName(name))}` : bare(name);
  const named = new Map(
    Object.entries(THEMES).map(([path, css]) => [
      bare(path.replace(/^.*\/styles\/|\.min\.css$/g, '')),
      css,
    ]),
  );
  const css = named.get(wanted) ?? named.get(`base16${wanted}`);
  if (css === undefined) return null;
  return css
    .replace(/url\([^)]*\)/g, '')
    .replaceAll('.hljs-', '.h-')
    .replace(/\.hljs\b/g, ':is(.listing, pre.code)');
}
