import { answerQueries } from './answer-queries.ts';
import type { Observation, Probe } from './observation.ts';
import { observe } from './observe.ts';
import type { Site } from './site.ts';
import { startVisit } from './visit/start-visit.ts';

/** Time for a page's first timers and frames. */
const SETTLING_MS = 500;

/** A page never ends, and may stop to ask something. Where nobody watches, it does neither. */
export async function runUnattended(site: Site, probe?: Probe): Promise<void> {
  const alerts: string[] = [];
  const prompt = (): null => {
    site.tell({ kind: 'input' });
    return null;
  };
  const alert = (text: unknown = ''): void => void alerts.push(String(text));
  const confirm = (text: unknown): boolean => {
    alert(text);
    return true;
  };
  Object.assign(window, { alert, confirm, prompt });
  let observation: Observation;
  if (probe?.queries.length) {
    const later = setTimeout;
    await new Promise((resolve) => addEventListener('load', () => later(resolve, SETTLING_MS)));
    observation = {
      actions: [],
      moments: [],
      stored: [],
      answers: await answerQueries(probe.queries),
    };
  } else {
    const clock = await startVisit(site.request.seed);
    observation = await observe(probe ?? { properties: [], queries: [], actions: [] }, {
      site,
      clock,
      alerts,
    });
  }
  site.tell({ kind: 'observed', json: JSON.stringify(observation) });
  site.tell({ kind: 'end' });
}
