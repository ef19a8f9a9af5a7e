import { isFramed } from '../offline/safari.ts';

/** For an answer that may appear off a small screen. It scrolls no further than it must. */
export function bringIntoSight(element: Element): void {
  const show = (): void => element.scrollIntoView({ block: 'nearest' });
  if (!isFramed()) return show();
  // It moves the page around the frame too, so someone who has scrolled past the frame is left there.
  const observer = new IntersectionObserver(([frame]) => {
    observer.disconnect();
    if (frame?.isIntersecting) show();
  });
  observer.observe(document.documentElement);
}

/** Pixels under the screen within which an answer's button is still in view, with a note between them. */
const NEAR = 160;

/** For the end of a long job. Someone who has scrolled elsewhere meanwhile is left there. */
export function showIfNear(element: Element): void {
  const { top, bottom } = element.getBoundingClientRect();
  if (top > 0 && top < innerHeight + NEAR && bottom > innerHeight) bringIntoSight(element);
}
