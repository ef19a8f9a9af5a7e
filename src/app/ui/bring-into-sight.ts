/** For an answer that may appear off a small screen. It scrolls no further than it must. */
export function bringIntoSight(element: Element): void {
  element.scrollIntoView({ block: 'nearest' });
}
