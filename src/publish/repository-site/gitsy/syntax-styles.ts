import { isDarkTheme, syntaxTheme, THEME_NAMES } from '../../book/syntax-themes.ts';

/** Itsy-Gitsy's themes, which are syntect's, each with the one of highlight.js that looks most like it. */
const COUNTERPARTS = new Map([
  ['base16-ocean.dark', 'base16/ocean'],
  // highlight.js has no light Ocean. This has its hues, and can be read on a pale page.
  ['base16-ocean.light', 'base16/one-light'],
  ['base16-eighties.dark', 'base16/eighties'],
  ['base16-mocha.dark', 'base16/mocha'],
  ['inspiredgithub', 'github'],
  ['solarized (dark)', 'base16/solarized-dark'],
  ['solarized (light)', 'base16/solarized-light'],
]);
const LEAST_LIKENESS = 0.5;

/** The style sheet for `syntax_highlight_theme`, and the name of the theme that it is. */
export function syntaxStyles(wanted = 'base16-ocean.dark'): { name: string; css: string } {
  const name = COUNTERPARTS.get(wanted.toLowerCase()) ?? nearestTheme(wanted);
  // As in Itsy-Gitsy, the background is the templates' own unless they use the class `code`.
  return { name, css: syntaxTheme(name, '.code') ?? '' };
}

/** A name that says light or dark always gets that, so that its code can be read on its page. */
function nearestTheme(wanted: string): string {
  const spelled = wanted.toLowerCase().replace(/[^a-z\d]/g, '');
  const same = THEME_NAMES.find((name) => name.replace(/[^a-z\d]/g, '') === spelled);
  if (same) return same;
  const tone = /dark|light/.exec(spelled)?.[0];
  const candidates = THEME_NAMES.filter((name) => !tone || isDarkTheme(name) === (tone === 'dark'));
  const pairs = letterPairs(wanted);
  const scored = candidates.map((name) => ({ name, score: likeness(pairs, letterPairs(name)) }));
  const [best] = scored.sort((a, b) => b.score - a.score);
  if (best && best.score >= LEAST_LIKENESS) return best.name;
  return /dark|night|black/.test(spelled) ? 'github-dark' : 'github';
}

/** Of the words that tell one family of themes from another. */
function letterPairs(name: string): Set<string> {
  const family = name.toLowerCase().replace(/base16|dark|light|\.tmtheme|[^a-z\d]/g, '');
  return new Set(Array.from(family.slice(1), (_, index) => family.slice(index, index + 2)));
}

/** The share of their pairs that two names have in common, from 0 to 1. */
function likeness(a: Set<string>, b: Set<string>): number {
  const shared = [...a].filter((pair) => b.has(pair)).length;
  return shared === 0 ? 0 : (2 * shared) / (a.size + b.size);
}
