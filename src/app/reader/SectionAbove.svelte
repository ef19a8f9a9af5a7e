<!-- A section that the page is in. In exercise mode, its text may be part of the task. -->
<script lang="ts">
  import { depthOf, fullTitle, type ContentsEntry } from '../../render/tutorial.ts';
  import type { ReaderState } from './reader-state.svelte.ts';
  import Rendered from './Rendered.svelte';

  let { reader, entry }: { reader: ReaderState; entry: ContentsEntry } = $props();

  const { number, isAlwaysOpen } = $derived(entry);
  const prose = $derived(reader.proseOf(number));
</script>

{#snippet heading()}
  <svelte:element this={`h${Math.min(depthOf(number) + 2, 6)}`} class="name" dir="auto">
    {fullTitle(entry)}
  </svelte:element>
{/snippet}

{#if prose}
  <details
    class="section-above"
    open={reader.isExercising && (isAlwaysOpen || !reader.proseOf(reader.place.current))}
  >
    <summary>{@render heading()}</summary>
    <Rendered class="intro" html={prose} source={reader.source} {number} />
  </details>
{:else}
  <div class="section-above">{@render heading()}</div>
{/if}
