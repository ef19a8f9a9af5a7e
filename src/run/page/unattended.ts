import type { Site } from './site.ts';

/** Time for a page's first timers and frames. */
const SETTLING_MS = 500;

/** A page never ends, and may stop to ask something. Where nobody watches, it does neither. */
export function runUnattended(site: Site): void {
  const later = setTimeout;
  const prompt = (): null => {
    site.tell({ kind: 'input' });
    return null;
  };
  Object.assign(window, { alert() {}, confirm: () => false, prompt });
  addEventListener('load', () => later(() => site.tell({ kind: 'end' }), SETTLING_MS));
}
