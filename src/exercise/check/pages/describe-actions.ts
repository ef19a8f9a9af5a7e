import { list, message, type Words } from '../../../messages/messages.ts';
import type { Action, Locator } from '../../../run/page/visit/actions.ts';
import { quotedInput } from '../programs.ts';

/** The latest ones, which are most likely the cause. */
const MOST_TOLD = 4;

const nameOf = ({ selector, nth, labels }: Locator): string =>
  labels?.[nth] || (/^\w+/.exec(selector)?.[0] ?? '');

function describe(action: Action, times: number): Words {
  switch (action.kind) {
    case 'fill':
      return message('typed {typed}', { typed: quotedInput(action.texts).typed });
    case 'click':
      return message('{times, plural, one {pressed “{name}”} other {pressed “{name}” # times}}', {
        name: nameOf(action.on),
        times,
      });
    case 'dblclick':
      return message('double-clicked “{name}”', { name: nameOf(action.on) });
    case 'hover':
      return message('pointed at “{name}”', { name: nameOf(action.on) });
    case 'unhover':
      return message('moved the pointer away');
    case 'choose':
      return message('made another choice');
    case 'key':
      return message('{key, select, Space {pressed the space bar} other {pressed the key {key}}}', {
        key: action.key.replace(' ', 'Space'),
      });
    case 'point':
    case 'sweep':
      return message('moved the pointer over the canvas');
    case 'tap':
      return message('pressed the canvas');
    case 'wait':
      return message('{seconds, plural, one {waited for # second} other {waited for # seconds}}', {
        seconds: (times * action.ms) / 1000,
      });
    case 'return':
      return message('opened the page again');
  }
}

function signOf(action: Action): string {
  if ('on' in action) return `${action.kind} ${action.on.selector} ${action.on.nth}`;
  if (action.kind === 'tap') return 'tap';
  return action.kind === 'point' || action.kind === 'sweep' ? 'pointer' : JSON.stringify(action);
}

/** Says what Check did to a page, and then `what` it found. */
export function afterActions(actions: readonly Action[], what: Words): Words {
  const runs: { action: Action; times: number }[] = [];
  for (const action of actions) {
    const last = runs.at(-1);
    if (last && signOf(last.action) === signOf(action)) last.times++;
    else runs.push({ action, times: 1 });
  }
  if (runs.length === 0) return what;
  const done = list(runs.slice(-MOST_TOLD).map(({ action, times }) => describe(action, times)));
  return runs.length > MOST_TOLD
    ? message('Check used your page for a while, and then {done}. {what}', { done, what })
    : message('Check {done}. {what}', { done, what });
}
