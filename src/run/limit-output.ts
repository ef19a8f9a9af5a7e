import type { RunEvent } from './protocol.ts';

const MOST_CHARACTERS = 200_000;
const MOST_EVENTS = 20_000;

/** Drops a flood of output where it starts, since even passing it on would stall the page. */
export function limitOutput(tell: (event: RunEvent) => void): (event: RunEvent) => void {
  let characters = 0;
  let events = 0;
  let isFlooded = false;
  return (event) => {
    if (event.kind !== 'output') return tell(event);
    if (isFlooded) return;
    const room = MOST_CHARACTERS - characters;
    characters += event.text.length;
    events++;
    tell({ ...event, text: event.text.slice(0, room) });
    isFlooded = characters > MOST_CHARACTERS || events >= MOST_EVENTS;
    if (isFlooded) tell({ kind: 'flooded' });
  };
}
