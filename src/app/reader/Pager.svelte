<script lang="ts">
  import { formatNumber } from '../../base/words.ts';
  import type { ReaderState } from './reader-state.svelte.ts';

  let { reader }: { reader: ReaderState } = $props();
  const { page, pages } = $derived(reader.position);
</script>

<nav class="turner" aria-label="Sections">
  <button disabled={page <= 1} onclick={() => reader.turn(-1)}>
    <span aria-hidden="true">←</span> Previous
  </button>
  <span class="position" aria-live="polite">
    {#if reader.showsAbout}About{:else}{page} of {formatNumber(pages)}
      <span class="unseen">{reader.entry(reader.place.current)?.title}</span>{/if}
  </span>
  <button disabled={page === pages} onclick={() => reader.turn(1)}>
    Next <span aria-hidden="true">→</span>
  </button>
</nav>
