// Does one action to the page. Each sends all the events that a real mouse or keyboard would, so it
// does not matter which of them a learner listens for.
import type { Action } from './actions.ts';
import { locate } from './locate.ts';
import type { PageClock } from './page-clock.ts';

export const FIELDS =
  'textarea, input:is(:not([type]), [type=text], [type=search], [type=number], [type=password], [type=email], [type=tel], [type=url])';
/** Time for a framework to draw what an action has changed. */
const DRAWING_MS = 48;
/** How far a sweep moves the pointer in one frame, as a share of the canvas. */
const SWEEP_STEP = 1 / 24;
const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Enter: 13,
  Escape: 27,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};
const MOVE = ['pointermove', 'mousemove'];
const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];
const MOUSE = {
  hover: ['pointerover', 'pointerenter', 'mouseover', 'mouseenter', ...MOVE],
  unhover: ['pointerout', 'pointerleave', 'mouseout', 'mouseleave'],
  click: PRESS,
  dblclick: [...PRESS, ...PRESS, 'dblclick'],
};

function mouse(element: Element, types: readonly string[], across = 0.5): void {
  const { left, top, width, height } = element.getBoundingClientRect();
  for (const type of types) {
    const Kind = type.startsWith('pointer') ? PointerEvent : MouseEvent;
    const event = new Kind(type, {
      bubbles: !/enter|leave/.test(type),
      cancelable: true,
      view: window,
      clientX: left + width * across,
      clientY: top + height / 2,
      pointerId: 1,
      pointerType: 'mouse',
      isPrimary: true,
    });
    element.dispatchEvent(event);
  }
}

/** False if the page has dealt with it. */
function keyboard(target: Element, type: string, key: string): boolean {
  const keyCode = KEY_CODES[key] ?? key.toUpperCase().charCodeAt(0);
  const code = key
    .replace(/^[a-z]$/i, (letter) => `Key${letter.toUpperCase()}`)
    .replace(/^\d$/, 'Digit$&')
    .replace(' ', 'Space');
  const init = { key, code, keyCode, which: keyCode, bubbles: true, cancelable: true };
  return target.dispatchEvent(new KeyboardEvent(type, init));
}

/** Through the prototype's setter, which is how React tells typing from its own changes. */
function setValue(field: Element, value: string): void {
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value')?.set?.call(field, value);
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

function choose(element: Element): void {
  if (element instanceof HTMLSelectElement) {
    const next = element.options[(element.selectedIndex + 1) % element.length];
    setValue(element, next?.value ?? '');
  } else if (element instanceof HTMLInputElement) {
    const further = Number(element.value) + Number(element.max || 100) / 5;
    setValue(element, element.type === 'color' ? '#336699' : String(further));
  }
}

async function holdKey(
  { key, ms, leaves }: Action & { kind: 'key' },
  clock: PageClock,
): Promise<void> {
  const target =
    document.querySelector(FIELDS) ?? document.querySelector('canvas') ?? document.body;
  const isFree = keyboard(target, 'keydown', key);
  if (isFree && (key.length === 1 || key === 'Enter')) keyboard(target, 'keypress', key);
  if (isFree && key === 'Enter' && target instanceof HTMLInputElement) target.form?.requestSubmit();
  if (leaves) dispatchEvent(new Event('blur'));
  await clock.pass(ms);
  keyboard(target, 'keyup', key);
}

/** How it went: the page may lack the element, or have several that could be meant. */
export type Performed = 'done' | 'guessed' | 'missed';

export async function perform(action: Action, clock: PageClock): Promise<Performed> {
  const canvas = document.querySelector('canvas') ?? document.body;
  let performed: Performed = 'done';
  if ('on' in action) {
    const { element, isGuess } = locate(action.on);
    if (isGuess) performed = 'guessed';
    if (!element) performed = 'missed';
    else if (action.kind === 'choose') choose(element);
    else if (!element.matches(':disabled')) mouse(element, MOUSE[action.kind]);
  } else if (action.kind === 'fill') {
    const fields = [...document.querySelectorAll(FIELDS)].slice(0, action.texts.length);
    if (fields.length < action.texts.length) performed = 'missed';
    for (const [at, field] of fields.entries()) {
      setValue(field, action.texts[at] ?? '');
      keyboard(field, 'keyup', action.texts[at]?.at(-1) ?? 'Backspace');
    }
  } else if (action.kind === 'key') {
    await holdKey(action, clock);
  } else if ('across' in action) {
    mouse(canvas, action.kind === 'tap' ? [...MOVE, ...PRESS] : MOVE, action.across);
  } else if ('ms' in action) {
    let travelled = 0;
    const sweep = (): void => {
      travelled += SWEEP_STEP;
      mouse(canvas, MOVE, Math.abs((travelled % 2) - 1));
    };
    await clock.pass(action.ms, action.kind === 'sweep' ? sweep : undefined);
  }
  await clock.pass(DRAWING_MS);
  return performed;
}
