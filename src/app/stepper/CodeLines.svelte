<!-- A file, with an arrow at the line that the program has got to. -->
<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { View } from '../../exercise/step-through/view.ts';
  import { t } from '../../messages/messages.ts';
  import type { ColouredLine } from '../../syntax/colour-code.ts';
  import { editorLoader } from '../ui/editor-loader.ts';
  import { keepInSight } from './keep-in-sight.ts';

  let { path, text, view }: { path: string; text: string; view: View } = $props();

  const SIGNS = { line: '➜', input: '➜', return: '↩', yield: '↩', error: '✗', end: '' };
  const loadEditor = editorLoader();
  let lines = $derived(text.split('\n').map((line): ColouredLine => [{ text: line, classes: '' }]));
  const { kind } = $derived(view.moment);
  const current = $derived(kind === 'end' ? 0 : view.moment.line);
  const justRan = $derived(kind === 'line' ? view.lastLine : undefined);

  $effect(() => {
    const signal = getAbortSignal();
    const file = [path, text] as const;
    loadEditor?.()
      .then(({ colourCode }) => colourCode(...file))
      .then((coloured) => {
        if (coloured && !signal.aborted) lines = coloured;
      })
      // Without its colours, the code can still be read.
      .catch(() => {});
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="stepper-code" role="region" aria-label={t('Code')} tabindex="0">
  <ol dir="ltr">
    {#each lines as pieces, at (at)}
      {@const isCurrent = at + 1 === current}
      <li
        class={[isCurrent && kind, { 'just-ran': at + 1 === justRan }]}
        aria-current={isCurrent ? 'step' : undefined}
        {@attach isCurrent && keepInSight}
      >
        <span class="sign" aria-hidden="true">
          {#if isCurrent}{SIGNS[kind]}{:else if at + 1 === justRan}✓{/if}
        </span>
        <span class="number" aria-hidden="true">{at + 1}</span>
        <code>
          {#each pieces as piece, n (n)}<span class={piece.classes}>{piece.text}</span>{/each}
        </code>
      </li>
    {/each}
  </ol>
</div>
