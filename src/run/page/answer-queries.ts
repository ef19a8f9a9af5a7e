// Answers what an author's own checks ask about a page.
import type { Answer, Query } from './query.ts';

const MOST_ELEMENTS = 400;
/** Time for a framework to draw what has changed. */
const DRAWING_MS = 40;
const BOXES =
  'textarea, select, input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox], [type=radio], [type=file], [type=hidden])';
const CONTROLS = 'button, a, summary, label, input, [onclick], [role=button]';

// Taken now, since the page may replace them.
const { getComputedStyle: styleOf, setTimeout: later } = globalThis;
const drawn = (): Promise<void> => new Promise((resolve) => later(resolve, DRAWING_MS));
const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, '');

/** The browser works out what the wanted value computes to, so `teal` and `#008080` agree. */
function wrongStyleOf(
  element: Element,
  wanted: Record<string, string>,
): [string, string] | undefined {
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return undefined;
  for (const [property, value] of Object.entries(wanted)) {
    const actual = styleOf(element).getPropertyValue(property);
    const before = element.style.cssText;
    element.style.setProperty('transition', 'none', 'important');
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

/** Through the prototype's setter, which is how React tells typing from its own changes. */
function fill(box: Element, text: string): void {
  const option = [...box.querySelectorAll('option')].find(
    ({ label }) => plain(label) === plain(text),
  );
  const { set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(box), 'value') ?? {};
  set?.call(box, option?.value ?? text);
  for (const type of ['input', 'keyup', 'change'])
    box.dispatchEvent(new Event(type, { bubbles: true }));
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

async function answer({ input, click, element, style }: Query): Promise<Answer> {
  if (!Object.entries(style).every(([name, value]) => CSS.supports(name, value))) return null;
  let filled = 0;
  for (const text of input) {
    const box = document.querySelectorAll(BOXES)[filled];
    if (!box) break;
    fill(box, text);
    filled++;
    await drawn();
  }
  let pressed = 0;
  for (const name of click) {
    const control = controlNamed(name);
    if (!control) break;
    if (control instanceof HTMLElement) control.click();
    else control.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    pressed++;
    await drawn();
  }
  const matches = [...document.querySelectorAll(element)]
    .slice(0, MOST_ELEMENTS)
    .map((match) => ({ text: shownText(match), wrongStyle: wrongStyleOf(match, style) }));
  return { filled, pressed, matches };
}

export async function answerQueries(queries: readonly Query[]): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const query of queries) answers.push(await answer(query).catch(() => null));
  return answers;
}
