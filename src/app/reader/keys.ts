import type { Reading } from './reader-state.svelte.ts';

const MOVES: Record<string, (reading: Reading) => void> = {
  ArrowLeft: (reading) => reading.turn(-1),
  ArrowRight: (reading) => reading.turn(1),
  h: (reading) => reading.turn(-1),
  l: (reading) => reading.turn(1),
  k: (reading) => reading.advance(-1),
  j: (reading) => reading.advance(1),
  '+': (reading) => reading.expand(true),
  '-': (reading) => reading.expand(false),
  Escape: (reading) => (reading.panel ? (reading.panel = null) : reading.present(false)),
};

export function handleKey(event: KeyboardEvent, reading: Reading): void {
  const isTyping = (event.target as Element).closest(
    'input:not([type=checkbox]), select, textarea, dialog',
  );
  const extendsSelection = event.shiftKey && event.key.startsWith('Arrow');
  // A presenter's remote sends the page keys.
  const asArrow = reading.isPresenting
    ? { PageUp: 'ArrowLeft', PageDown: 'ArrowRight' }[event.key]
    : undefined;
  const move = MOVES[asArrow ?? event.key];
  if (!move || isTyping || extendsSelection || event.altKey || event.ctrlKey || event.metaKey)
    return;
  event.preventDefault();
  move(reading);
}
