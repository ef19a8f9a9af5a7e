// Looks at a page for Check, before and after each thing that is done to it.
import type { Moment, Observation, Probe, SeenElement } from './observation.ts';
import type { Site } from './site.ts';
import type { Action, Leads } from './visit/actions.ts';
import { seeCanvas } from './visit/canvas-marks.ts';
import { explore } from './visit/explore.ts';
import type { PageClock } from './visit/page-clock.ts';
import { FIELDS, perform, type Performed } from './visit/perform.ts';

const MOST_ELEMENTS = 400;
const MOST_ACTIONS = 70;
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
  'colspan',
];
const NO_LEADS: Leads = {
  events: [],
  keys: [],
  rounds: [{ texts: ['12', '7', '31', '4'], numbers: ['12', '7', '31', '4'] }],
  presses: 2,
};

// Taken now, since the page may replace it. A page's workers load this too, and have no window.
const { getComputedStyle: styleOf } = globalThis;
const tidy = (text: string | null): string =>
  (text ?? '').replace(/\s+/g, ' ').trim().slice(0, 300);

function see(element: Element, properties: readonly string[]): SeenElement {
  const style = styleOf(element);
  const attributes = MEANINGFUL.filter((name) => element.hasAttribute(name));
  const texts = [...element.childNodes].filter((node) => node instanceof Text);
  return {
    tag: element.localName,
    parent: element.parentElement?.localName ?? '',
    text: tidy(texts.map((node) => node.data).join('')),
    isShown:
      element.matches('title, option') ||
      (element.getClientRects().length > 0 && style.visibility === 'visible'),
    attributes: Object.fromEntries(
      attributes.map((name) => [name, tidy(element.getAttribute(name))]),
    ),
    style: Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)])),
  };
}

/** These go by real time, so they would be caught halfway. */
function endAnimations(): void {
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime === Infinity) animation.cancel();
    else animation.finish();
  }
}

function look({ properties }: Probe): Pick<Moment, 'elements' | 'canvas' | 'fields'> {
  endAnimations();
  const content = [...document.querySelectorAll('*')].filter(
    ({ localName }) => !NOT_CONTENT.test(localName),
  );
  const [canvas] = [...document.querySelectorAll('canvas')].sort((a, b) => b.width - a.width);
  return {
    elements: content.slice(0, MOST_ELEMENTS).map((each) => see(each, properties)),
    canvas: canvas && seeCanvas(canvas),
    fields: [...document.querySelectorAll<HTMLInputElement>(FIELDS)].map(({ value }) => value),
  };
}

/** `alerts` is added to by the page, and emptied here. */
export async function observe(
  probe: Probe,
  { site, clock, alerts }: { site: Site; clock: PageClock; alerts: string[] },
): Promise<Observation> {
  const actions: Action[] = [];
  const moments: Moment[] = [];
  let failedAfter: number | undefined;
  const note = (performed: Performed): void => {
    moments.push({
      ...look(probe),
      alerts: alerts.splice(0),
      isGuess: performed === 'guessed',
      isMissed: performed === 'missed',
      hasLeft: site.hasLeft,
    });
    if (site.hasFailed) failedAfter ??= actions.length;
  };
  note('done');
  const planned = probe.actions ?? explore(probe.leads ?? NO_LEADS, clock);
  for (const action of planned) {
    if (site.hasLeft || actions.length >= MOST_ACTIONS) break;
    actions.push(action);
    note(await perform(action, clock));
  }
  return { actions, moments, failedAfter, stored: site.stored, answers: [] };
}
