import { mirroredKey } from '../ui/mirrored-key.ts';
import type { ReaderState } from './reader-state.svelte.ts';

const MOVES: Record<string, (reader: ReaderState) => void> = {
  ArrowLeft: (reader) => reader.turn(-1),
  ArrowRight: (reader) => reader.turn(1),
  h: (reader) => reader.turn(-1),
  l: (reader) => reader.turn(1),
  k: (reader) => reader.advance(-1),
  j: (reader) => reader.advance(1),
  '+': (reader) => reader.expand(true),
  '-': (reader) => reader.expand(false),
  Escape: (reader) => {
    if (reader.panel) reader.panel = null;
    else reader.present(false);
  },
};

export function handleKey(event: KeyboardEvent, reader: ReaderState): void {
  const isTyping = (event.target as Element).closest(
    'input:not([type=checkbox]), select, textarea, dialog, .code-editor',
  );
  const extendsSelection = event.shiftKey && event.key.startsWith('Arrow');
  // A presenter's remote sends Page Up and Page Down.
  const asArrow = reader.isPresenting
    ? { PageUp: 'ArrowLeft', PageDown: 'ArrowRight' }[event.key]
    : undefined;
  const move = MOVES[asArrow ?? mirroredKey(event.key)];
  if (!move || isTyping || extendsSelection || event.altKey || event.ctrlKey || event.metaKey)
    return;
  event.preventDefault();
  move(reader);
}
