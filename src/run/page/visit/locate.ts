import type { Locator } from './actions.ts';

export const BUTTONS = 'button, input:is([type=button], [type=submit], [type=reset])';
const SWITCHES = 'input:is([type=checkbox], [type=radio]), summary';
export const CONTROLS = `${BUTTONS}, ${SWITCHES}`;

export function labelOf(element: Element): string {
  const words = element.matches(`input:is(${BUTTONS})`)
    ? element.getAttribute('value')
    : element.textContent;
  return (words ?? '').replace(/\s+/g, ' ').trim().slice(0, 40);
}

export function locatorOf(element: Element): Locator {
  const selector =
    [BUTTONS, SWITCHES].find((each) => element.matches(each)) ?? CSS.escape(element.localName);
  const all = [...document.querySelectorAll(selector)];
  return { selector, nth: all.indexOf(element), labels: all.map(labelOf) };
}

/** By its words, or else by its place. `isGuess` says that another element might be meant. */
export function locate({ selector, nth, labels = [] }: Locator): {
  element?: Element;
  isGuess?: boolean;
} {
  const all = [...document.querySelectorAll(selector)];
  const theirs = labels.map((label) => label.toLowerCase());
  const wordsOn = (element: Element): string => labelOf(element).toLowerCase();
  const twinsBefore = theirs.slice(0, nth).filter((label) => label === theirs[nth]).length;
  const named = all.filter((element) => wordsOn(element) === theirs[nth])[twinsBefore];
  if (named) return { element: named };
  const renamed = all.filter((element) => !theirs.includes(wordsOn(element)));
  if (renamed.length === 1 && all.length === theirs.length) return { element: renamed[0] };
  if (renamed.length === 0 && all.length < theirs.length) return {};
  return { element: all[nth], isGuess: renamed.length > 1 };
}
