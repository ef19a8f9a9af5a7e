import { message } from '../../messages/messages.ts';
import type { Site } from './site.ts';

const WAIT_MS = 1000;
const DRAWN =
  'img, svg, canvas, video, audio, iframe, frame, object, embed, hr, input, button, select, textarea, progress, meter, li';
const NO_COLOUR = /^(rgba\(0, 0, 0, 0\)|rgb\(255, 255, 255\))$/;

/** A white panel looks like a fault of ours, so it is explained. */
export function explainBlankPage(site: Site): void {
  const look = (): void => {
    if (site.hasSpoken || showsAnything()) return;
    site.tell({
      kind: 'note',
      message: message('So far, this page shows nothing and logs nothing.'),
    });
  };
  addEventListener('load', () => setTimeout(look, WAIT_MS));
}

function showsAnything(): boolean {
  const { body, documentElement } = document;
  if (!body || body.innerText.trim()) return Boolean(body);
  if (isPainted(documentElement) || isPainted(body)) return true;
  return [...body.querySelectorAll('*')].some((element) => {
    const { width, height } = element.getBoundingClientRect();
    if (width === 0 || height === 0) return false;
    // What a custom element shows may be out of reach.
    return element.matches(DRAWN) || element.localName.includes('-') || isPainted(element);
  });
}

function isPainted(element: Element): boolean {
  const style = getComputedStyle(element);
  return (
    !NO_COLOUR.test(style.backgroundColor) ||
    style.borderWidth !== '0px' ||
    [style.backgroundImage, style.boxShadow, style.outlineStyle].some((each) => each !== 'none') ||
    ['::before', '::after'].some((part) => getComputedStyle(element, part).content !== 'none')
  );
}
