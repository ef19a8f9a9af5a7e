<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import Alert from '../shared/Alert.svelte';
  import { settings } from '../shared/settings.svelte.ts';
  import { actOnListing, addLeftColumn } from './listing.ts';
  import type { Reading } from './reading.svelte.ts';

  /** `html` has to come from the renderer, which escapes all of a repository's text. */
  let {
    html,
    class: name,
    reading,
    number,
  }: { html: string; class: string; reading: Reading; number: string } = $props();
  let problem = $state.raw<Problem | null>(null);

  function fill(holder: HTMLElement): () => void {
    holder.innerHTML = html;
    $effect(() => {
      if (settings.sideBySide) addLeftColumn(holder);
    });
    const act = async (event: MouseEvent): Promise<void> => {
      const control = (event.target as Element).closest<HTMLElement>('[data-action]');
      if (!control) return;
      event.preventDefault();
      const { action, path } = control.dataset;
      if (action === 'source') return reading.openPanel(number, { kind: 'source', path });
      problem = await actOnListing(control, reading.source, number).then(() => null, toProblem);
      if (settings.sideBySide) addLeftColumn(holder);
    };
    holder.addEventListener('click', act);
    return () => holder.removeEventListener('click', act);
  }
</script>

<div class={name} {@attach fill}></div>
{#if problem}<Alert {problem} />{/if}
