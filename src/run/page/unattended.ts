import type { Probe } from './observation.ts';
import { observe } from './observe.ts';
import type { Site } from './site.ts';

/** Time for a page's first timers and frames. */
const SETTLING_MS = 500;

/** A page never ends, and may stop to ask something. Where nobody watches, it does neither. */
export function runUnattended(site: Site, probe?: Probe): void {
  const later = setTimeout;
  const prompt = (): null => {
    site.tell({ kind: 'input' });
    return null;
  };
  const alert = (text: unknown = ''): void =>
    site.tell({ kind: 'output', text: `${text}\n`, isError: false });
  const confirm = (text: unknown): boolean => {
    alert(text);
    return false;
  };
  Object.assign(window, { alert, confirm, prompt });
  const finish = async (): Promise<void> => {
    if (probe) site.tell({ kind: 'observed', json: JSON.stringify(await observe(probe)) });
    site.tell({ kind: 'end' });
  };
  addEventListener('load', () => later(finish, SETTLING_MS));
}
