import { answerQueries } from './answer-queries.ts';
import type { Observation, Probe } from './observation.ts';
import { observe } from './observe.ts';
import type { Site } from './site.ts';
import { startVisit } from './visit/start-visit.ts';

/** A page never ends, and may stop to ask something. Where nobody watches, it does neither. */
export async function runUnattended(site: Site, probe?: Probe): Promise<void> {
  const alerts: string[] = [];
  const replied: string[] = [];
  const prompt = (): string | null => {
    const reply = probe?.replies?.[replied.length];
    if (reply === undefined) site.tell({ kind: 'input' });
    else replied.push(reply);
    return reply ?? null;
  };
  const alert = (text: unknown = ''): void => void alerts.push(String(text));
  const confirm = (text: unknown): boolean => {
    alert(text);
    return true;
  };
  Object.assign(window, { alert, confirm, prompt });
  const clock = await startVisit(site.request.seed);
  let observation: Observation;
  if (probe?.queries.length) {
    const answers = await answerQueries(probe.queries, clock);
    for (const text of alerts) site.tell({ kind: 'output', text: `${text}\n`, isError: false });
    observation = { actions: [], moments: [], stored: [], answers };
  } else {
    observation = await observe(probe ?? { properties: [], queries: [], actions: [] }, {
      site,
      clock,
      alerts,
    });
  }
  site.tell({ kind: 'observed', json: JSON.stringify({ ...observation, replied }) });
  site.tell({ kind: 'end' });
}
