// Looks at a page for Check, and uses its controls as a visitor would.
import { answerQueries } from './answer-queries.ts';
import type { Moment, Observation, Probe, SeenElement } from './observation.ts';

const MOST_ELEMENTS = 400;
const MOST_CONTROLS = 5;
const PRESSES = 3;
/** Time for a framework to draw what a press has changed. */
const DRAWING_MS = 30;
const NOT_CONTENT = /^(script|style|link|meta|base|template|noscript|head|br)$/;
const MEANINGFUL = [
  'href',
  'src',
  'alt',
  'type',
  'for',
  'placeholder',
  'disabled',
  'required',
  'lang',
  'colspan',
];
const CONTROLS =
  'button, input:is([type=button], [type=submit], [type=checkbox], [type=radio]), summary, [onclick]';
const FIELDS = 'textarea, input:is(:not([type]), [type=text], [type=search], [type=number])';
const TEXTS = ['Robin', 'Zebedee', 'Mango'];
const NUMBERS = ['12', '7', '31'];

// Taken now, since the page may replace them. A page's workers load this too, and have no window.
const { setTimeout: later, getComputedStyle: styleOf } = globalThis;
const tidy = (text: string | null): string =>
  (text ?? '').replace(/\s+/g, ' ').trim().slice(0, 300);

function ownText(element: Element): string {
  if (element instanceof HTMLCanvasElement) return pictureOf(element);
  const texts = [...element.childNodes].filter((node) => node instanceof Text);
  return tidy(texts.map((node) => node.data).join(''));
}

function pictureOf(canvas: HTMLCanvasElement): string {
  try {
    let digest = 0;
    for (const letter of canvas.toDataURL()) digest = (digest * 31 + letter.charCodeAt(0)) | 0;
    return String(digest);
  } catch {
    // A picture from another origin locks the canvas.
    return '';
  }
}

function see(element: Element, properties: readonly string[]): SeenElement {
  const style = styleOf(element);
  const attributes = MEANINGFUL.filter((name) => element.hasAttribute(name));
  return {
    tag: element.localName,
    parent: element.parentElement?.localName ?? '',
    text: ownText(element),
    isShown:
      element.localName === 'title' ||
      (element.getClientRects().length > 0 && style.visibility === 'visible'),
    attributes: Object.fromEntries(
      attributes.map((name) => [name, tidy(element.getAttribute(name))]),
    ),
    style: Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)])),
  };
}

function moment({ properties }: Probe, pressed: string[] = []): Moment {
  const content = [...document.querySelectorAll('*')].filter(
    ({ localName }) => !NOT_CONTENT.test(localName),
  );
  return {
    pressed,
    elements: content.slice(0, MOST_ELEMENTS).map((each) => see(each, properties)),
  };
}

/** Through the prototype's setter, which is how React tells typing from its own changes. */
function fillFields(): string[] {
  return [...document.querySelectorAll<HTMLInputElement>(FIELDS)]
    .slice(0, TEXTS.length)
    .map((field, at) => {
      const text = (field.type === 'number' ? NUMBERS : TEXTS)[at] ?? '';
      Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value')?.set?.call(
        field,
        text,
      );
      for (const type of ['input', 'change'])
        field.dispatchEvent(new Event(type, { bubbles: true }));
      return text;
    });
}

export async function observe(probe: Probe): Promise<Observation> {
  const drawn = (): Promise<void> => new Promise((resolve) => later(resolve, DRAWING_MS));
  // An author's own check says itself what is to be pressed.
  if (probe.queries.length > 0)
    return { typed: [], moments: [], answers: await answerQueries(probe.queries) };
  const moments = [moment(probe)];
  const controls = [...document.querySelectorAll<HTMLElement>(CONTROLS)].slice(0, MOST_CONTROLS);
  const typed = fillFields();
  await drawn();
  if (typed.length > 0) moments.push(moment(probe));
  const presses = controls.flatMap((control) => Array<HTMLElement>(PRESSES).fill(control));
  const pressed: string[] = [];
  // A later control may change what an earlier one does, as Reset does.
  for (const control of [...presses, ...controls.slice(0, -1)]) {
    pressed.push(tidy(control.textContent) || control.getAttribute('value') || control.localName);
    control.click();
    await drawn();
    moments.push(moment(probe, [...pressed]));
    fillFields();
    await drawn();
  }
  return { typed, moments, answers: [] };
}
