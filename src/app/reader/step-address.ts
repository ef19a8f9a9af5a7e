// An address names a step by its position, which a new edition can change. So the step's id goes along:
// in a link as `step=`, and for a reload in the history's entry.
import type { Spot } from '../../library/page/spots.ts';
import type { ContentsEntry } from '../../render/tutorial.ts';
import { formatPlace, placeAt } from './place.ts';

export const STEP_PART = 'step';

/** `href` has a query, and no fragment yet. */
export function withStep(href: string, step: string, hash: string): string {
  return step ? `${href}&${STEP_PART}=${step}${hash}` : href + hash;
}

/** What the history's entry knows beyond its address. */
interface Noted {
  step?: string;
  learner?: string;
  isAtDesk?: boolean;
}

export const noted = (): Noted => (history.state as Noted | null) ?? {};

export function note(change: Noted): void {
  const next = { ...noted(), ...change };
  if (JSON.stringify(next) !== JSON.stringify(noted())) history.replaceState(next, '');
}

/** An entry that another learner left is at their step. This leads to the present one's instead. */
export function leaveOthersStep(learner: string, own: Spot | undefined): void {
  if ((noted().learner ?? learner) === learner) return;
  const address = location.pathname + location.search + (own?.hash ?? '');
  history.replaceState({ step: own?.step }, '', address);
}

/** The next reader opens at that step. The fragment stands in until it has found it. */
export function aimAtStep(step: string): void {
  history.replaceState({ step }, '', '#1');
}

/** `href` with the step that the address is at, if it is at one. */
export function withPresentStep(href: string): string {
  const isAtStep = /^#\d/.test(location.hash);
  return withStep(href, isAtStep ? (noted().step ?? '') : '', location.hash);
}

/** Points the address at wherever its step now is. */
export function followMovedStep(contents: readonly ContentsEntry[]): void {
  const linked = new RegExp(`[?&]${STEP_PART}=(\\w*)`).exec(location.search);
  const id = linked?.[1] ?? noted().step;
  const number = contents.find((entry) => entry.id === id)?.number;
  // With no fragment the tutorial opens at its start, whichever step that now is.
  const asked = /^#([\d.]+)/.exec(location.hash)?.[1];
  const hasMoved = number && asked && number !== asked;
  if (!linked && !hasMoved) return;
  const query = location.search.replace(linked?.[0] ?? '', '').replace(/^&/, '?');
  const hash = hasMoved ? formatPlace(placeAt(number)) : location.hash;
  history.replaceState(null, '', location.pathname + query + hash);
}
