import syntax from '../../../render/styles/syntax.css?inline';
import palette from '../../../render/styles/theme.css?inline';

/** The reader's own code colours: those for a dark page if the theme is a dark one, as the default is. */
export function syntaxStyles(themeName = 'dark'): string {
  const isDark = /dark/i.test(themeName);
  const colours = new Map<string, string>();
  // The palette declares each colour for a light page first, and again for a dark one.
  for (const [, name = '', colour = ''] of palette.matchAll(/(--[\w-]+):\s*(#\w+)/g)) {
    if (isDark || !colours.has(name)) colours.set(name, colour);
  }
  return syntax.replace(/var\((--[\w-]+)\)/g, (_, name: string) => colours.get(name) ?? 'inherit');
}
