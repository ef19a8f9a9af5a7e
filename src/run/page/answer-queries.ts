// Answers what an author's own checks ask about a page.
import type { Answer, Query } from './query.ts';
import type { Action } from './visit/actions.ts';
import { locatorOf } from './visit/locate.ts';
import type { PageClock } from './visit/page-clock.ts';
import { FIELDS, perform } from './visit/perform.ts';

const MOST_ELEMENTS = 400;
/** For a short timer, before the page is looked at. */
const SETTLING: Action = { kind: 'wait', ms: 500 };
const CONTROLS = 'button, a, summary, label, input, [onclick], [role=button]';

// Taken now, since the page may replace it.
const { getComputedStyle: styleOf } = globalThis;
const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, '');

/** The browser works out what the wanted value computes to, so `teal` and `#008080` agree. */
function wrongStyleOf(
  element: Element,
  wanted: Record<string, string>,
): [string, string] | undefined {
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return undefined;
  for (const [property, value] of Object.entries(wanted)) {
    const before = element.style.cssText;
    element.style.setProperty('transition', 'none', 'important');
    const actual = styleOf(element).getPropertyValue(property);
    element.style.setProperty(property, value, 'important');
    const expected = styleOf(element).getPropertyValue(property);
    element.style.cssText = before;
    if (actual !== expected) return [property, actual];
  }
  return undefined;
}

function shownText(element: Element): string {
  if (element instanceof HTMLTitleElement) return element.text;
  const box = element.closest('select') ?? element;
  const isShown = box.getClientRects().length > 0 || styleOf(box).display === 'contents';
  if (!isShown) return '';
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)
    return element.value;
  return element instanceof HTMLElement ? element.innerText : (element.textContent ?? '');
}

function controlNamed(name: string): Element | null {
  const controls = [...document.querySelectorAll(CONTROLS)];
  const named = controls.find((control) => plain(shownText(control)) === plain(name));
  try {
    return named ?? document.querySelector(name);
  } catch {
    // Words such as "+1" are no selector.
    return null;
  }
}

async function answer({ input, click, element, style }: Query, clock: PageClock): Promise<Answer> {
  if (!Object.entries(style).every(([name, value]) => CSS.supports(name, value))) return null;
  const actions: Action[] = [];
  const act = async (action: Action): Promise<void> => {
    actions.push(action);
    await perform(action, clock);
  };
  const texts = input.slice(0, document.querySelectorAll(FIELDS).length);
  if (texts.length > 0) await act({ kind: 'fill', texts });
  let pressed = 0;
  for (const name of click) {
    const control = controlNamed(name);
    if (!control) break;
    await act({ kind: 'click', on: locatorOf(control) });
    pressed++;
  }
  await act(SETTLING);
  const matches = [...document.querySelectorAll(element)]
    .slice(0, MOST_ELEMENTS)
    .map((match) => ({ text: shownText(match), wrongStyle: wrongStyleOf(match, style) }));
  return { actions, filled: texts.length, pressed, matches };
}

export async function answerQueries(
  queries: readonly Query[],
  clock: PageClock,
): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const query of queries) answers.push(await answer(query, clock).catch(() => null));
  return answers;
}
