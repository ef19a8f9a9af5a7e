<!-- Ctrl+Z and Ctrl+Y for the draft. While a dialog is open, they change nothing behind it. -->
<script lang="ts">
  import { undoOrRedoForKey } from './actions.ts';
  import type { Editing } from './editing.svelte.ts';

  let { editing }: { editing: Editing } = $props();

  function isTextBox(node: EventTarget): boolean {
    if (!(node instanceof HTMLElement)) return false;
    return node.isContentEditable || node.matches('input[type=text], input[type=search], textarea');
  }

  function openDialog(): Element | null {
    return document.querySelector('dialog[open]');
  }

  function travel(event: KeyboardEvent): void {
    const wanted = undoOrRedoForKey(event);
    if (!wanted || event.composedPath().some(isTextBox)) return;
    event.preventDefault();
    if (openDialog()) return;
    const { undo, redo } = editing.state;
    if (wanted === 'undo' && undo.length > 0) void editing.do({ kind: 'travel', by: -1 });
    if (wanted === 'redo' && redo) void editing.do({ kind: 'travel', by: 1 });
  }

  /** The browser has one undo list for all of a page's text boxes, those behind a dialog too. */
  function keepInDialog(event: InputEvent): void {
    const isBehind = event.target instanceof Element && !event.target.closest('dialog');
    if (!isBehind || !openDialog()) return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<svelte:window onkeydown={travel} onbeforeinputcapture={keepInDialog} />
