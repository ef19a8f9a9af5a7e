import type { Reading } from './reading.svelte.ts';

const MOVES: Record<string, (reading: Reading) => void> = {
  ArrowLeft: (reading) => reading.turn(-1),
  ArrowRight: (reading) => reading.turn(1),
  h: (reading) => reading.turn(-1),
  l: (reading) => reading.turn(1),
  k: (reading) => reading.advance(-1),
  j: (reading) => reading.advance(1),
  '+': (reading) => reading.expand(true),
  '-': (reading) => reading.expand(false),
  Escape: (reading) => (reading.panel = null),
};

export function handleKey(event: KeyboardEvent, reading: Reading): void {
  const isTyping = (event.target as Element).closest(
    'input:not([type=checkbox]), select, textarea, dialog',
  );
  const extendsSelection = event.shiftKey && event.key.startsWith('Arrow');
  const move = MOVES[event.key];
  if (!move || isTyping || extendsSelection || event.altKey || event.ctrlKey || event.metaKey)
    return;
  event.preventDefault();
  move(reading);
}
