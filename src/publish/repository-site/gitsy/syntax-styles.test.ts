import { expect, test } from 'vitest';
import { isDarkTheme, THEME_NAMES } from '../../book/syntax-themes.ts';
import { syntaxStyles } from './syntax-styles.ts';

test.each([
  [undefined, 'base16/ocean'],
  ['base16-ocean.dark', 'base16/ocean'],
  ['base16-ocean.light', 'base16/one-light'],
  ['base16-eighties.dark', 'base16/eighties'],
  ['base16-mocha.dark', 'base16/mocha'],
  ['InspiredGitHub', 'github'],
  ['Solarized (dark)', 'base16/solarized-dark'],
  ['Solarized (light)', 'base16/solarized-light'],
  ['Night Owl', 'night-owl'],
  ['Monokai Extended', 'monokai'],
  ['Dracula.tmTheme', 'base16/dracula'],
  ['solarised_light', 'base16/solarized-light'],
  ['Tokyo Night (light)', 'tokyo-night-light'],
  ['OneDark', 'base16/onedark'],
  ['Zenburn light', 'github'],
  ['qqq dark', 'github-dark'],
  ['', 'github'],
])('the theme %s is drawn as %s', (wanted, used) => {
  const { name, css } = syntaxStyles(wanted);
  expect(name).toBe(used);
  expect(css).toContain('.h-keyword');
  expect(css).not.toContain('.hljs');
});

test('a theme’s background tells whether it is dark', () => {
  const named = (tone) => THEME_NAMES.filter((name) => name.endsWith(tone));
  expect(named('-dark').filter((name) => !isDarkTheme(name))).toEqual([]);
  expect(named('-light').filter(isDarkTheme)).toEqual([]);
  expect(['nord', 'cybertopia-cherry', 'vs', 'xcode'].map(isDarkTheme)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
