<script lang="ts">
  import type { Reading } from './reader-state.svelte.ts';

  let { reading }: { reading: Reading } = $props();
  const { page, pages } = $derived(reading.position);
</script>

<nav class="turner" aria-label="Sections">
  <button disabled={page === 1} onclick={() => reading.turn(-1)}>
    <span aria-hidden="true">←</span> Previous
  </button>
  <span class="position" aria-live="polite">
    {page} of {pages.toLocaleString('en')}
    <span class="unseen">{reading.entry(reading.place.current)?.title}</span>
  </span>
  <button disabled={page === pages} onclick={() => reading.turn(1)}>
    Next <span aria-hidden="true">→</span>
  </button>
</nav>
