/** For an answer that may appear off a small screen. It scrolls no further than it must. */
export function bringIntoSight(element: Element): void {
  element.scrollIntoView({ block: 'nearest' });
}

/** Pixels under the screen within which an answer's button is still in view, with a note between them. */
const NEAR = 160;

/** For the end of a long job. Someone who has scrolled elsewhere meanwhile is left there. */
export function showIfNear(element: Element): void {
  const { top, bottom } = element.getBoundingClientRect();
  if (top > 0 && top < innerHeight + NEAR && bottom > innerHeight) bringIntoSight(element);
}
