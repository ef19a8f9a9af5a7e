// Chooses what to do to the author's page. Each action is done before the next is chosen, since a
// press may bring new controls.
import type { Action, Leads } from './actions.ts';
import { listeningTo } from './listeners.ts';
import { CONTROLS, labelOf, locatorOf } from './locate.ts';
import type { PageClock } from './page-clock.ts';
import { FIELDS } from './perform.ts';

const MOST_CONTROLS = 6;
const MOST_FIELDS = 4;
const HOVERS = ['mouseover', 'mouseenter', 'pointerover', 'pointerenter'];

const all = (selector: string): Element[] => [...document.querySelectorAll(selector)];
const click = (element: Element): Action => ({ kind: 'click', on: locatorOf(element) });

/** Of a row of alike ones, the second: a program that always takes the first or the last is wrong. */
function controls(): Element[] {
  const pressable = listeningTo(['click', 'mousedown', 'pointerdown'])
    .filter((element) => !element.querySelector(CONTROLS))
    // A list listens for presses on its items.
    .map((element) => (element.matches('ul, ol') && element.children[1]) || element);
  const found = [...new Set([...all(CONTROLS), ...pressable])];
  const alike = (a: Element, b: Element): boolean =>
    a.localName === b.localName && labelOf(a) === labelOf(b);
  return found
    .filter((element) => {
      const row = found.filter((other) => alike(element, other));
      return row.length < 3 || element === row[1];
    })
    .slice(0, MOST_CONTROLS);
}

/** A form is not sent while a field holds what its type refuses. */
function textFor(field: Element, text: string, number: string): string {
  if (field.matches('[type=number]')) return number;
  const word = text.replaceAll(' ', '');
  if (word && field.matches('[type=email]')) return `${word}@example.org`;
  return word && field.matches('[type=url]') ? `https://example.org/${word}` : text;
}

function* useControls({ rounds, presses, keys }: Leads): Generator<Action> {
  const fields = all(FIELDS).slice(0, MOST_FIELDS);
  const first = controls();
  const present = (elements: Element[]): Element[] => elements.filter((each) => each.isConnected);
  const fill = ({ texts, numbers }: Leads['rounds'][number]): Action => ({
    kind: 'fill',
    texts: fields.map((field, at) => textFor(field, texts[at] ?? '', numbers[at] ?? '')),
  });
  const sendsByKey = keys.includes('Enter') || (first.length === 0 && all('form').length > 0);
  // Three rounds for the first button alone, so that Add makes a row before Clear empties it.
  for (const [at, round] of rounds.entries()) {
    if (fields.length === 0) break;
    yield fill(round);
    if (sendsByKey && (at % 2 === 0 || first.length === 0))
      yield { kind: 'key', key: 'Enter', ms: 0 };
    else if (first[0]?.isConnected) yield click(first[0]);
  }
  const later = new Set(controls().filter((element) => !first.includes(element)));
  for (const element of [...later].slice(0, 2)) if (element.isConnected) yield click(element);
  for (const element of first.slice(fields.length > 0 ? 1 : 0)) {
    if (fields.length > 0 && rounds[0]) yield fill(rounds[0]);
    for (let time = 0; time < presses && element.isConnected; time++) yield click(element);
  }
  // A later control may change what an earlier one does, as Reset does.
  for (const element of present(first).slice(0, -1)) yield click(element);
  const latest = controls().filter((element) => !first.includes(element) && !later.has(element));
  for (const element of latest.slice(0, 2)) if (element.isConnected) yield click(element);
}

function* useOthers(): Generator<Action> {
  for (const element of all('select, input:is([type=range], [type=color])').slice(0, 3)) {
    yield { kind: 'choose', on: locatorOf(element) };
    yield { kind: 'choose', on: locatorOf(element) };
  }
  for (const element of listeningTo(HOVERS).slice(0, 2)) {
    yield { kind: 'hover', on: locatorOf(element) };
    yield { kind: 'unhover', on: locatorOf(element) };
  }
  for (const element of listeningTo(['dblclick']).slice(0, 2))
    yield { kind: 'dblclick', on: locatorOf(element) };
}

/** Short presses first, and then long ones that reach the edges. A game is played well, and then left to be lost. */
function* play({ events, keys }: Leads, clock: PageClock): Generator<Action> {
  const hears = (pattern: RegExp): boolean => events.some((type) => pattern.test(type));
  const hasCanvas = all('canvas').length > 0;
  const points = hasCanvas && hears(/move$/);
  const taps = hasCanvas && hears(/^(click|(mouse|pointer)(down|up))$/);
  const ownKeys = keys.filter((key) => key !== 'Enter' || all(FIELDS).length === 0);
  const isMoving = (): boolean => hasCanvas && clock.hasTimers();
  const wait = function* (times: number, ms: number): Generator<Action> {
    for (let time = 0; time < times && clock.hasTimers(); time++) yield { kind: 'wait', ms };
  };

  yield* wait(isMoving() ? 2 : 0, 250);
  if (points) for (const across of [0.25, 0.7]) yield { kind: 'point', across };
  for (const key of [...ownKeys, ...ownKeys]) yield { kind: 'key', key, ms: 250 };
  if (hears(/^blur$/) && ownKeys[0]) yield { kind: 'key', key: ownKeys[0], ms: 250, leaves: true };
  if (taps) for (const across of [0.4, 0.6]) yield { kind: 'tap', across };
  if (!isMoving()) return yield* wait(4, 1000);
  for (const key of ownKeys.filter((each) => each.startsWith('Arrow')))
    yield { kind: 'key', key, ms: 1200 };
  for (let time = 0; points && time < 5; time++) yield { kind: 'sweep', ms: 1100 };
  if (points) yield { kind: 'point', across: 0.02 };
  yield* wait(7, 1100);
  if (taps) yield { kind: 'tap', across: 0.5 };
  yield* wait(taps ? 1 : 0, 500);
}

export function* explore(leads: Leads, clock: PageClock): Generator<Action> {
  yield* useControls(leads);
  yield* useOthers();
  yield* play(leads, clock);
}
