<script lang="ts">
  import type { Verdict } from '../../exercise/check.ts';
  import type { Place } from '../../run/protocol.ts';
  import PlaceLink from '../result/PlaceLink.svelte';
  import TestList from '../result/TestList.svelte';

  let { verdict, onplace }: { verdict: Verdict; onplace: (place: Place) => void } = $props();
  const { isPassed, summary, troubles, tests, lines } = $derived(verdict);
</script>

<div class="verdict" role="status" data-check={isPassed ? 'passed' : 'failed'}>
  <p><strong>{isPassed ? '✓ Well done.' : 'Not yet.'}</strong> {summary}</p>
  {#each troubles as trouble, index (index)}
    <p>{trouble.message} <PlaceLink place={trouble} {onplace} /> {trouble.hint}</p>
  {/each}
  {#if tests?.length}<TestList {tests} {onplace} />{/if}
  {#if lines}
    <dl>
      <dt>Yours</dt>
      <dd><code>{lines.yours}</code></dd>
      <dt>The author’s</dt>
      <dd><code>{lines.authors}</code></dd>
    </dl>
  {/if}
</div>
